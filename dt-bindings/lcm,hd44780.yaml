# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/lcm,hd44780.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780-class character display on GPIO lines

maintainers:
  - The lcm project <lcm@example.org>

description:
  A character module whose 4-bit or 8-bit parallel bus is wired to GPIO lines.
  The lines may be active low, belong to several chips, and be on an expander.

properties:
  compatible:
    oneOf:
      - description: HD44780, KS0066, SPLC780, ST7066 and their clones
        const: lcm,hd44780
      - description: Winstar's OLED controller, which starts up differently
        const: lcm,ws0010

  lcm,rows:
    description: Rows of characters on the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [1, 2, 4]

  lcm,cols:
    description: Characters in a row.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 40

  bus-width:
    description: The number of data-gpios, for those who like it stated.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [4, 8]

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7, lowest bit first.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  rs-gpios:
    description: Register select.
    maxItems: 1

  enable-gpios:
    minItems: 1
    items:
      - description: E, or E1 of a module with two controllers
      - description: E2, for the lower two rows of a 40x4 or 27x4

  rw-gpios:
    description:
      R/W, held low unless lcm,read-back is set. Without it, the pin must be
      tied to ground.
    maxItems: 1

  lcm,read-back:
    description:
      The module may drive the data lines, so the busy flag and its RAM can be
      read. A module powered from 5 V drives 5 V, which can destroy a 3.3 V
      input.
    type: boolean

  backlight-gpios:
    description: Switches the backlight on.
    maxItems: 1

  backlight:
    description: A dimmable backlight.
    $ref: /schemas/types.yaml#/definitions/phandle

  pwms:
    description:
      Drives pin 3 through a low-pass filter. That pin sets the contrast, or
      the brightness of a PLED.
    maxItems: 1

  vdd-supply:
    description: The logic supply, on before any line is driven high.

  lcm,split-row:
    description:
      The single row is addressed as two halves, at 0x00 and 0x40, as on most
      16x1 modules.
    type: boolean

  lcm,row-offsets:
    description:
      The DDRAM address at which each row starts. The default is 0x00 and 0x40
      on each controller; rows 3 and 4 of a single controller follow the ends
      of rows 1 and 2.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 4
    items:
      maximum: 0x7f

  lcm,font-5x10:
    description: The glass has cells of 5x10 dots.
    type: boolean

  lcm,rom:
    description: The character ROM that is fitted.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, cyrillic]
    default: a00

  lcm,instruction-time-us:
    description:
      The time that an ordinary instruction takes. With lcm,read-back the busy
      flag sets the pace, and this property, if present, is the least wait
      before the flag is first read. ST7066U parts are said to need 80.
    minimum: 1
    maximum: 10000
    default: 100

  lcm,clear-time-us:
    description:
      The time that Clear and Home take; by default 4100, or 6200 on a WS0010.
    minimum: 1
    maximum: 100000

  lcm,power-on-time-ms:
    description:
      The time from power to the first instruction; by default 40, or 500 on a
      WS0010.
    minimum: 0
    maximum: 5000

  lcm,refresh-interval-ms:
    description:
      How often the controller is resynchronised and repainted, to undo the
      work of electrical noise. 0 is never.
    oneOf:
      - const: 0
      - minimum: 10
        maximum: 86400000
    default: 10000

  lcm,boot-message:
    description: Text to show at start-up. It may hold escape sequences.
    $ref: /schemas/types.yaml#/definitions/string

  lcm,shutdown-message:
    description: Text to leave on the glass. It may hold escape sequences.
    $ref: /schemas/types.yaml#/definitions/string

  lcm,charlcd-compat:
    description: The display also answers as /dev/lcd, in that device's dialect.
    type: boolean

required:
  - compatible
  - lcm,rows
  - lcm,cols
  - data-gpios
  - rs-gpios
  - enable-gpios

dependencies:
  lcm,read-back: [rw-gpios]

allOf:
  - not:
      required: [backlight, backlight-gpios]

  - not:
      required:
        - lcm,font-5x10
        - lcm,split-row

  - if:
      properties:
        bus-width:
          const: 4
      required: [bus-width]
    then:
      properties:
        data-gpios:
          maxItems: 4

  - if:
      properties:
        bus-width:
          const: 8
      required: [bus-width]
    then:
      properties:
        data-gpios:
          minItems: 8

  - if:
      properties:
        lcm,rows:
          const: 1
    then:
      properties:
        enable-gpios:
          maxItems: 1
        lcm,row-offsets:
          $ref: /schemas/types.yaml#/definitions/uint32-array
          items:
            - maximum: 0x7f
    else:
      properties:
        lcm,split-row: false
        lcm,font-5x10: false

  - if:
      properties:
        lcm,rows:
          const: 2
    then:
      properties:
        enable-gpios:
          maxItems: 1
        lcm,row-offsets:
          $ref: /schemas/types.yaml#/definitions/uint32-array
          minItems: 2
          maxItems: 2

  - if:
      properties:
        lcm,rows:
          const: 4
    then:
      properties:
        lcm,row-offsets:
          $ref: /schemas/types.yaml#/definitions/uint32-array
          minItems: 4
          maxItems: 4

  # A controller holds 80 characters.
  - if:
      properties:
        lcm,rows:
          const: 4
        lcm,cols:
          minimum: 21
    then:
      properties:
        enable-gpios:
          minItems: 2

  - if:
      required:
        - lcm,split-row
    then:
      properties:
        lcm,row-offsets: false
        lcm,cols:
          enum: [2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40]

  - if:
      properties:
        compatible:
          const: lcm,ws0010
    then:
      properties:
        lcm,rom:
          enum: [a00, cyrillic]

additionalProperties: false

examples:
  - |
    // A 16x2 on six lines, with R/W tied to ground
    display {
        compatible = "lcm,hd44780";
        lcm,rows = <2>;
        lcm,cols = <16>;
        bus-width = <4>;
        data-gpios = <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
        rs-gpios = <&gpio 20 0>;
        enable-gpios = <&gpio 21 0>;
    };

  - |
    // A 40x4 that runs from a switched 3.3 V, and so can be read
    display {
        compatible = "lcm,hd44780";
        lcm,rows = <4>;
        lcm,cols = <40>;
        data-gpios = <&gpio 0 0>, <&gpio 1 0>, <&gpio 2 0>, <&gpio 3 0>,
                     <&gpio 4 0>, <&gpio 5 0>, <&gpio 6 0>, <&gpio 7 0>;
        rs-gpios = <&gpio 8 0>;
        rw-gpios = <&gpio 9 0>;
        enable-gpios = <&gpio 10 0>, <&gpio 11 0>;
        lcm,read-back;
        vdd-supply = <&display_3v3>;
        backlight = <&backlight>;
        pwms = <&pwm 0 50000 0>;
        lcm,rom = "a02";
        lcm,boot-message = "Starting";
        lcm,shutdown-message = "\fSafe to switch off";
    };
