# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/lcm,hd44780.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780-class character display on GPIO lines or I2C

maintainers:
  - The lcm project <lcm@example.org>

description:
  A character module, wired in one of three ways. Its 4-bit or 8-bit parallel
  bus may go to GPIO lines, which may be active low and belong to several
  chips. It may carry an I2C backpack, whose expander is then the device. Or
  its controller may be on an I2C bus itself.

properties:
  compatible:
    oneOf:
      - description: HD44780, KS0066, SPLC780, ST7066 and their clones
        const: lcm,hd44780
      - description: Winstar's OLED controller, which starts up differently
        const: lcm,ws0010
      - description: Controllers with an extended instruction set, and VFDs
        enum:
          - lcm,aip31068
          - lcm,cu-u
          - lcm,ks0073
          - lcm,pt6314
          - lcm,st7032
          - lcm,st7036
          - lcm,us2066
          - rockworks,rw1063
      - description: A backpack, then its controller unless that is an HD44780
        minItems: 1
        items:
          - enum:
              - lcm,mcp23008-backpack
              - lcm,mcp23017-backpack
              - lcm,pcf8574-backpack
          - enum:
              - lcm,aip31068
              - lcm,cu-u
              - lcm,hd44780
              - lcm,ks0073
              - lcm,pt6314
              - lcm,st7032
              - lcm,st7036
              - lcm,us2066
              - lcm,ws0010
              - rockworks,rw1063

  reg:
    description: The I2C address of the backpack, or of the controller.
    maxItems: 1

  lcm,i2c-clock-hz:
    description:
      The fastest that the I2C bus runs. Transfers are padded so that every
      instruction time holds at this rate, or at the adapter's clock-frequency
      if that is faster. The default is for an adapter that states none.
    minimum: 1000
    maximum: 3400000
    default: 1000000

  lcm,rows:
    description: Rows of characters on the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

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
    description: Switches the backlight on; or its red, green and blue.
    oneOf:
      - maxItems: 1
      - maxItems: 3

  backlight:
    description: A dimmable backlight.
    $ref: /schemas/types.yaml#/definitions/phandle

  lcm,backlight-chip:
    description:
      The LED driver that shares the bus with a controller on I2C, as on Grove,
      DFRobot and Waveshare modules.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [pca9633, sgm31323, sn3193, sn3193-mono, dfrobot-v2]

  lcm,backlight-address:
    description: The I2C address of that chip, if it is not the usual one.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 0x08
    maximum: 0x77

  pwms:
    description:
      Drives pin 3 through a low-pass filter. That pin sets the contrast, or
      the brightness of a PLED.
    maxItems: 1

  vdd-supply:
    description: The logic supply, on before any line is driven high.

  lcm,layout:
    description:
      How a backpack's expander is wired; by default ywrobot, adafruit or
      adafruit-plate, by its chip. The pin properties each override a part, and
      the layout's R/W or backlight is dropped if they give its pin away.
    $ref: /schemas/types.yaml#/definitions/string

  lcm,data-pins:
    description:
      The expander's pins for DB4 to DB7. Port B of an MCP23017 is 8 to 15; the
      data, RS, R/W and E must share a port.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 4
    maxItems: 4
    items:
      maximum: 15

  lcm,rs-pin:
    description: The expander's pin for register select.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  lcm,rw-pin:
    description: The expander's pin for R/W, or 255 if that is tied to ground.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 255]

  lcm,enable-pins:
    description: The expander's pin for E, or its pins for E1 and E2.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 2
    items:
      maximum: 15

  lcm,backlight-pins:
    description:
      The expander's pin for the backlight, or its three for red, green and
      blue, or 255 for none.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 3
    items:
      enum: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 255]

  lcm,backlight-active-low:
    description: 1 if the backlight is on while its pins are low, 0 if high.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1]

  gpio-controller:
    description: Offers the pins of the expander that the display leaves spare.

  '#gpio-cells':
    const: 2

  lcm,five-volts:
    description:
      The ST7032, ST7036 or US2066 runs from 5 V, not 3.3 V. This decides its
      booster, bias and regulator.
    type: boolean

  lcm,sequential-segments:
    description:
      The US2066's segment pins reach the glass in sequence, not alternately,
      as on Newhaven's NHD-0216AW and NHD-0216MW.
    type: boolean

  lcm,upside-down:
    description: The US2066 is to turn the picture by 180 degrees.
    type: boolean

  lcm,glyph-slots:
    description: How many user-defined characters the glass allows.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 8
    default: 8

  lcm,split-row:
    description:
      The single row is addressed as two halves, at 0x00 and 0x40, as on most
      16x1 modules.
    type: boolean

  lcm,row-offsets:
    description:
      The DDRAM address at which each row starts. The default is 0x00 and 0x40
      on each controller; rows 3 and 4 of a single controller follow the ends
      of rows 1 and 2, unless it has a mode for three or four lines.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 4
    items:
      maximum: 0x7f

  lcm,font-5x10:
    description: The glass has cells of 5x10 dots.
    type: boolean

  lcm,rom:
    description:
      The character ROM that is fitted, or that a WS0010 or US2066 is to use.
      "common" trusts only the codes that all makers share. The default is the
      first that the controller's rule below lists.
    $ref: /schemas/types.yaml#/definitions/string

  lcm,instruction-time-us:
    description:
      The time that an ordinary instruction takes. With lcm,read-back the busy
      flag sets the pace, and this property, if present, is the least wait
      before the flag is first read. ST7066U parts are said to need 80. An
      HD44780's default is 100, or 90 on a backpack.
    minimum: 1
    maximum: 10000

  lcm,clear-time-us:
    description:
      The time that Clear and Home take; by default 4100 on an HD44780.
    minimum: 1
    maximum: 100000

  lcm,power-on-time-ms:
    description:
      The time from power to the first instruction; by default 40 on an
      HD44780.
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

  lcm,sleep-after-ms:
    description:
      How long the display stays lit after it was last woken. 0 is for ever.
    oneOf:
      - const: 0
      - minimum: 100
        maximum: 86400000
    default: 0

  lcm,wake-on:
    description: Whether new text wakes the display, or only the bell.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [text, bell]
    default: text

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

dependencies:
  gpio-controller: ['#gpio-cells']
  lcm,backlight-address: ['lcm,backlight-chip']

allOf:
  - not:
      required: [backlight, backlight-gpios]

  - if:
      required:
        - lcm,backlight-chip
    then:
      properties:
        backlight: false
        backlight-gpios: false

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
        lcm,enable-pins:
          $ref: /schemas/types.yaml#/definitions/uint32-array
          minItems: 2
          maxItems: 2
      anyOf:
        - required: [enable-gpios]
        - required:
            - lcm,enable-pins

  - if:
      required:
        - lcm,split-row
    then:
      properties:
        lcm,row-offsets: false
        lcm,cols:
          enum: [2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40]

  - if:
      required: [reg]
    then:
      properties:
        data-gpios: false
        rs-gpios: false
        rw-gpios: false
        enable-gpios: false
        compatible:
          contains:
            enum:
              - lcm,aip31068
              - lcm,mcp23008-backpack
              - lcm,mcp23017-backpack
              - lcm,pcf8574-backpack
              - lcm,st7032
              - lcm,st7036
              - lcm,us2066
              - rockworks,rw1063
    else:
      properties:
        lcm,i2c-clock-hz: false
        lcm,backlight-chip: false
      required: [data-gpios, rs-gpios, enable-gpios]
      dependencies:
        lcm,read-back: [rw-gpios]

  - if:
      properties:
        compatible:
          contains:
            enum:
              - lcm,mcp23008-backpack
              - lcm,mcp23017-backpack
              - lcm,pcf8574-backpack
    then:
      properties:
        bus-width:
          const: 4
        lcm,backlight-chip: false
      required: [reg]
    else:
      properties:
        lcm,layout: false
        lcm,data-pins: false
        lcm,rs-pin: false
        lcm,rw-pin: false
        lcm,enable-pins: false
        lcm,backlight-pins: false
        lcm,backlight-active-low: false
        gpio-controller: false
      dependencies:
        lcm,read-back: [rw-gpios]

  - if:
      properties:
        compatible:
          contains:
            const: lcm,pcf8574-backpack
    then:
      properties:
        lcm,layout:
          enum: [ywrobot, lcm1602, mjkdz, lcdxio]

  - if:
      properties:
        compatible:
          contains:
            const: lcm,mcp23008-backpack
    then:
      properties:
        lcm,layout:
          enum: [adafruit, widehk, jeelabs, elecfreaks, mlt]

  - if:
      properties:
        compatible:
          contains:
            const: lcm,mcp23017-backpack
    then:
      properties:
        lcm,layout:
          enum: [adafruit-plate]

  - if:
      properties:
        compatible:
          contains:
            enum:
              - lcm,mcp23008-backpack
              - lcm,pcf8574-backpack
    then:
      properties:
        lcm,data-pins:
          $ref: /schemas/types.yaml#/definitions/uint32-array
          items:
            maximum: 7
        lcm,rs-pin:
          $ref: /schemas/types.yaml#/definitions/uint32
          maximum: 7

  - if:
      properties:
        compatible:
          contains:
            enum:
              - lcm,st7036
              - lcm,us2066
    then:
      if:
        properties:
          lcm,rows:
            const: 3
      then:
        properties:
          lcm,cols:
            maximum: 20
    else:
      properties:
        lcm,rows:
          enum: [1, 2, 4]

  - if:
      properties:
        compatible:
          not:
            contains:
              enum:
                - lcm,st7032
                - lcm,st7036
                - lcm,us2066
    then:
      properties:
        lcm,five-volts: false

  - if:
      properties:
        compatible:
          items:
            pattern: '^(lcm,hd44780|lcm,.*-backpack|rockworks,rw1063)$'
    then:
      properties:
        lcm,rom:
          enum: [a00, a02, cyrillic, common]

  - if:
      properties:
        compatible:
          contains:
            const: lcm,ws0010
    then:
      properties:
        lcm,rom:
          enum: [a00, cyrillic, common, western-1, western-2]

  - if:
      properties:
        compatible:
          contains:
            const: lcm,ks0073
    then:
      properties:
        lcm,rom:
          enum: [ks0073, common]

  - if:
      properties:
        compatible:
          contains:
            const: lcm,st7036
    then:
      properties:
        lcm,rom:
          enum: [st7036, common]

  - if:
      properties:
        compatible:
          contains:
            const: lcm,st7032
    then:
      properties:
        lcm,rom:
          enum: [common, st7036]

  - if:
      properties:
        compatible:
          contains:
            const: lcm,us2066
    then:
      properties:
        lcm,rom:
          enum: [us2066-a, us2066-b, us2066-c]
    else:
      properties:
        lcm,sequential-segments: false
        lcm,upside-down: false

  - if:
      properties:
        compatible:
          contains:
            enum:
              - lcm,aip31068
              - lcm,cu-u
              - lcm,pt6314
    then:
      properties:
        lcm,rom:
          enum: [common, a00, a02, cyrillic]

  # Four bits cannot select these two tables.
  - if:
      properties:
        lcm,rom:
          enum: [western-1, western-2]
      required:
        - lcm,rom
    then:
      properties:
        data-gpios:
          minItems: 8
      required: [data-gpios]

  - if:
      properties:
        compatible:
          contains:
            enum:
              - lcm,cu-u
              - lcm,ks0073
              - lcm,pt6314
              - lcm,st7032
              - lcm,st7036
              - lcm,us2066
    then:
      properties:
        lcm,font-5x10: false

  - if:
      properties:
        compatible:
          contains:
            const: lcm,st7036
        lcm,rows:
          const: 3
    then:
      properties:
        lcm,cols:
          maximum: 16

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

  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        // The common backpack
        display@27 {
            compatible = "lcm,pcf8574-backpack";
            reg = <0x27>;
            lcm,rows = <4>;
            lcm,cols = <20>;
        };

        // A KS0073 on an expander with its own wiring, and a pin to spare
        display@20 {
            compatible = "lcm,mcp23008-backpack", "lcm,ks0073";
            reg = <0x20>;
            lcm,rows = <4>;
            lcm,cols = <20>;
            lcm,data-pins = <0 1 2 3>;
            lcm,rs-pin = <4>;
            lcm,enable-pins = <5>;
            lcm,backlight-pins = <6>;
            gpio-controller;
            #gpio-cells = <2>;
        };

        // An OLED on the controller's own I2C
        display@3c {
            compatible = "lcm,us2066";
            reg = <0x3c>;
            lcm,rows = <2>;
            lcm,cols = <16>;
            lcm,rom = "us2066-b";
            lcm,sleep-after-ms = <600000>;
        };

        // A Grove module with its RGB backlight
        display@3e {
            compatible = "lcm,aip31068";
            reg = <0x3e>;
            lcm,rows = <2>;
            lcm,cols = <16>;
            lcm,backlight-chip = "pca9633";
        };
    };
