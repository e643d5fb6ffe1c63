# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/lcm,hd44780-sim.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Simulated HD44780-class character display module

maintainers:
  - The lcm project <lcm@example.org>

description:
  A GPIO controller with a simulated module wired to it. Lines 0 to 7 are DB0 to
  DB7, 8 is RS, 9 R/W, 10 E, 11 the second controller's E, 12 the backlight (or
  its red), 13 the power switch, 14 green and 15 blue.

properties:
  compatible:
    const: lcm,hd44780-sim

  gpio-controller: true

  "#gpio-cells":
    const: 2

  "#pwm-cells":
    description: Provide PWM channel 0 for the contrast and 1 for the backlight.
    const: 3

  lcm,rows:
    description: Rows of characters on the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  lcm,cols:
    description: Characters in a row; more than 40 only with one row.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  lcm,controllers:
    description:
      With 2, the rows below the second belong to a second controller. That is
      the default for more than two rows of more than 20 columns.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [1, 2]

  lcm,split-row:
    description: The one row is addressed as two halves, at 0x00 and 0x40.
    type: boolean

  lcm,row-offsets:
    description: The DDRAM address of each row.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 4
    items:
      maximum: 0x7f

  bus-width:
    description: With 4, DB0 to DB3 are unconnected and read high in the controller.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [4, 8]
    default: 8

  lcm,profile:
    description: The module whose timing and quirks are simulated.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [powerlight, wp1602b, bluemoon, kls9-2004b, pvc160203, worst-case,
           no-home-clone, ws0010, ks0073, st7036, st7032, us2066, aip31068,
           cu-u, pt6314, rw1063, fussy-clone]
    default: pvc160203

  lcm,five-volts:
    description: The module runs on 5 V, not 3.3 V. It matters to a booster or a regulator.
    type: boolean

  lcm,sequential-segments:
    description: A US2066's segment pins reach the glass in sequence, not alternately.
    type: boolean

  lcm,upside-down:
    description: A US2066's glass is bonded the other way up.
    type: boolean

  lcm,rom-pins:
    description:
      A US2066's pins choose ROM A, B or C, and eight glyphs. Without this,
      software does.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 2

  lcm,glyph-slots:
    description: The glyphs that the glass leaves to CGRAM.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 8
    default: 8

  lcm,oscillator-khz:
    description: The controller's clock, if not the one in the module's datasheet.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 60
    maximum: 1000

  lcm,inverted-lines:
    description: Bit N puts an inverter into line N.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 0xffff

  lcm,switched-power:
    description: The module has power only while line 13 is high.
    type: boolean

  lcm,call-delay-us:
    description: The GPIO chip can sleep, and does so this long in each call.

  lcm,outputs-only:
    description: The GPIO chip refuses to make a line an input, as a PCA9571 does.
    type: boolean

  lcm,plain-lock:
    description: The GPIO chip's lock does not keep soft interrupts out.
    type: boolean

  lcm,posted-write-ns:
    description: The GPIO chip posts its writes, which land at least this far apart.
    maximum: 10000

  lcm,report-at-power-off:
    description: Print the glass on the console at a power-off, a restart or a panic.
    type: boolean

  supply:
    description: A regulator that works the power switch.
    $ref: /schemas/regulator/regulator.yaml#
    unevaluatedProperties: false

  i2c:
    description: A bus with one expander on it, wired to the module.
    $ref: /schemas/i2c/i2c-controller.yaml#
    unevaluatedProperties: false
    properties:
      lcm,expander:
        description: The chip, or none for the controller's own I2C interface.
        $ref: /schemas/types.yaml#/definitions/string
        enum: [pcf8574, pcf8574-first-byte, mcp23008, mcp23017, pca9555, none]
        default: pcf8574

      lcm,expander-pins:
        description: The line that each of its pins is wired to, or 0xff for none.
        $ref: /schemas/types.yaml#/definitions/uint32-array
        minItems: 8
        maxItems: 16
        items:
          maximum: 0xff

      lcm,address:
        description: Where it answers, if not at the usual board's address.
        $ref: /schemas/types.yaml#/definitions/uint32
        maximum: 0x7f

      lcm,backlight-chip:
        description: A chip on the same bus that drives the backlight.
        $ref: /schemas/types.yaml#/definitions/string
        enum: [pca9633, sgm31323, sn3193, sn3193-mono, dfrobot-v2]

      lcm,backlight-address:
        description: Where that answers, if not at its usual address.
        $ref: /schemas/types.yaml#/definitions/uint32
        maximum: 0x7f

      lcm,light-fet:
        description:
          The backlight is switched by a FET, so its pin reads high when it is
          only pulled up.
        type: boolean

      lcm,relay-board:
        description: The address of another PCF8574 on the bus, which works relays.
        $ref: /schemas/types.yaml#/definitions/uint32
        minimum: 1
        maximum: 0x7f

      lcm,multiplexed:
        description: The bus is a channel of a multiplexer, on a bus that has no node.
        type: boolean

      lcm,cancel-after-us:
        description: The adapter breaks off a write that takes longer, and gives EIO.

      lcm,nak-errno:
        description: The error that the adapter gives for any missing acknowledge.
        $ref: /schemas/types.yaml#/definitions/uint32
        maximum: 4095

      lcm,absent:
        description: It starts unplugged, together with the module.
        type: boolean

      lcm,real-clock-hz:
        description: The clock that the bus has, whatever clock-frequency says.
        minimum: 1000
        maximum: 1000000

      lcm,adapter:
        description: The transfers that the adapter can make.
        $ref: /schemas/types.yaml#/definitions/string
        enum: [i2c, smbus-i2c-block, smbus]
        default: i2c

      lcm,max-length:
        description: The longest message, which the adapter declares in its quirks.
        $ref: /schemas/types.yaml#/definitions/uint32
        minimum: 1
        maximum: 65535

      lcm,undeclared-max-length:
        description: The longest message that does not fail with EINVAL.
        $ref: /schemas/types.yaml#/definitions/uint32

patternProperties:
  "^chip-":
    description: Another GPIO chip with the same lines onto the same module.
    type: object
    additionalProperties: false
    properties:
      gpio-controller: true
      "#gpio-cells":
        const: 2
      lcm,call-delay-us:
        description: This chip can sleep, and does so this long in each call.
      lcm,posted-write-ns:
        description: This chip posts its writes, which land at least this far apart.
        maximum: 10000
    required:
      - gpio-controller
      - "#gpio-cells"

required:
  - compatible
  - gpio-controller
  - "#gpio-cells"
  - lcm,rows
  - lcm,cols

additionalProperties: false

examples:
  - |
    simulator {
        compatible = "lcm,hd44780-sim";
        gpio-controller;
        #gpio-cells = <2>;
        lcm,rows = <4>;
        lcm,cols = <20>;
        bus-width = <4>;
        lcm,profile = "bluemoon";
        lcm,oscillator-khz = <190>;

        chip-slow {
            gpio-controller;
            #gpio-cells = <2>;
            lcm,call-delay-us = <300>;
        };

        i2c {
            #address-cells = <1>;
            #size-cells = <0>;
            clock-frequency = <400000>;
        };
    };
