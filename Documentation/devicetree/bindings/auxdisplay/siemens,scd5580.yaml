# SPDX-License-Identifier: GPL-2.0-only OR BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/siemens,scd5580.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Siemens/OSRAM serial LED dot-matrix displays

maintainers:
  - Scdisplay maintainers <maintainers@users.noreply.scdisplay.example>

description: |
  Write-only LED modules with a three-wire serial input: SDCLK, DATA and LOAD.

    SCD5510x  10 characters of 5x5 dots; dot limit 128
    SCD558x    8 characters of 5x5 dots; dot limit 128
    SCF574x    4 characters of 5x7 dots; dot limit 50
    SCE578x    8 characters of 5x7 dots; dot limit 125
    SDA5708    8 characters of 5x7 dots; dot limit 125
    SCDV554x   4 characters of 5x5 dots, stacked; dot limit 54
    SCDQ554x   4 characters of 5x5 dots; dot limit 54

  The parts of a family differ in colour, by the last digit. As the child of an
  SPI controller, the display has the chip select as its LOAD. Anywhere else,
  all three wires are GPIOs.

properties:
  compatible:
    enum:
      - siemens,scd55100
      - siemens,scd55100a
      - siemens,scd55101
      - siemens,scd55101a
      - siemens,scd55102
      - siemens,scd55102a
      - siemens,scd55103
      - siemens,scd55103a
      - siemens,scd55104
      - siemens,scd55104a
      - siemens,scd5580
      - siemens,scd5580a
      - siemens,scd5581
      - siemens,scd5581a
      - siemens,scd5582
      - siemens,scd5582a
      - siemens,scd5583
      - siemens,scd5583a
      - siemens,scd5584
      - siemens,scd5584a
      - siemens,scdq5541
      - siemens,scdq5542
      - siemens,scdq5543
      - siemens,scdq5544
      - siemens,scdv5540
      - siemens,scdv5541
      - siemens,scdv5542
      - siemens,scdv5543
      - siemens,scdv5544
      - siemens,sce5780
      - siemens,sce5781
      - siemens,sce5782
      - siemens,sce5783
      - siemens,sce5784
      - siemens,sce5785
      - siemens,sce5786
      - siemens,scf5740
      - siemens,scf5742
      - siemens,scf5744
      - siemens,sda5708

  reg:
    maxItems: 1

  spi-max-frequency:
    maximum: 5000000

  # Only SPI mode 0 works, and the driver orders the bits itself.
  spi-cpha: false
  spi-cpol: false
  spi-lsb-first: false

  sdclk-gpios:
    description: The SDCLK pin.
    maxItems: 1

  data-gpios:
    description: The DATA pin.
    maxItems: 1

  load-gpios:
    description:
      The LOAD pins, active low, of modules of one family that share all other
      pins and form one display, from left to right, or from the top down if
      their characters are stacked. On an SPI bus they replace the chip select,
      which is then not wired.
    minItems: 1
    maxItems: 16

  reset-gpios:
    description: The RST pin, active low.
    maxItems: 1

  siemens,sdclk-hz:
    description: The fastest clock that the wiring of sdclk-gpios carries.
    minimum: 1
    maximum: 5000000
    default: 500000

  vcc-supply:
    description: The logic supply, which also feeds the LEDs if there is no VLL.

  vll-supply:
    description: The LED supply, on parts with a VLL pin.

  clocks:
    description:
      An external multiplex clock of 120 to 347 kHz, on boards that tie CLKSEL
      low. The SCF574x and SCE578x also take 1.92 to 5.55 MHz.
    maxItems: 1

  rotation:
    description: The angle in degrees at which the display is mounted.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 180]
    default: 0

  default-brightness:
    description:
      The brightness at start-up. 0 is off, and 1 to 7 are 6.6, 13, 20, 27, 40,
      53 and 100 percent.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 6

  siemens,max-lit-dots:
    description:
      How many dots of one module may be lit at full brightness, on boards that
      cool better or worse than usual. The default is the family's dot limit,
      above, which suits air of up to 40 degrees Celsius. A module with two
      chips may light half as many in each half.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1

  label:
    description: A name that tells this display from others.

  retain-state-shutdown:
    description: The display stays lit at shutdown.
    type: boolean

required:
  - compatible

allOf:
  - if:
      required:
        - reg
    then:
      $ref: /schemas/spi/spi-peripheral-props.yaml#
      properties:
        sdclk-gpios: false
        data-gpios: false
        siemens,sdclk-hz: false
    else:
      properties:
        spi-max-frequency: false
      required:
        - sdclk-gpios
        - data-gpios
        - load-gpios

  - if:
      properties:
        compatible:
          contains:
            pattern: '^siemens,(scd|sda)'
    then:
      properties:
        vll-supply: false

  - if:
      properties:
        compatible:
          contains:
            pattern: '^siemens,(scdq|sda)'
    then:
      properties:
        clocks: false

  - if:
      properties:
        compatible:
          contains:
            pattern: '^siemens,scdq'
    then:
      properties:
        reset-gpios: false

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "siemens,scd5583a";
            reg = <0>;
            spi-max-frequency = <500000>;
            reset-gpios = <&gpio 25 GPIO_ACTIVE_LOW>;
            vcc-supply = <&reg_5v>;
            label = "front";
        };
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "siemens,sce5784";
        sdclk-gpios = <&gpio 17 GPIO_ACTIVE_HIGH>;
        data-gpios = <&gpio 27 GPIO_ACTIVE_HIGH>;
        load-gpios = <&gpio 22 GPIO_ACTIVE_LOW>, <&gpio 23 GPIO_ACTIVE_LOW>;
        siemens,sdclk-hz = <1000000>;
        vcc-supply = <&reg_5v>;
        vll-supply = <&reg_leds>;
        clocks = <&multiplex_clock>;
        rotation = <180>;
        default-brightness = <4>;
        siemens,max-lit-dots = <120>;
        retain-state-shutdown;
    };
