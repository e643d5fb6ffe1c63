# SPDX-License-Identifier: GPL-2.0-only
# The board's tree, the shipped overlay as config.txt would set it up, and the
# watchdog's driver, without which the board cannot reboot.

PI3 := $(OUT)/suites/boards/pi3
PI3_KERNEL := $(dir $(KERNEL_BUILD))
pi3_display = tests/overlays/dtparam dt-bindings/overlays/lcm.dtso $(PI3)/$(1).dtbo node=$(1) $(2)

suite-boards/pi3:
	bash -ec '. tests/vm/lib.sh; need python3'
	cp $$(find $(PI3_KERNEL)usr -name bcm2837-rpi-3-b.dtb) $(PI3)/board.dtb
	xzcat -f $$(find $(PI3_KERNEL)modules/ -name 'bcm2835_wdt.ko*') >$(PI3)/watchdog.ko
	$(call pi3_display,display,rows=4 cols=20 pin_rw=16 pin_bl=12)
	$(call pi3_display,rival,pin_d4=22 pin_d5=23 pin_d6=24 pin_d7=25 pin_rs=27 pin_en=21)
	$(call pi3_display,counted,pin_d4=4 pin_d5=17 pin_d6=18 pin_d7=22 pin_rs=38 pin_en=23)
	$(call pi3_display,on-i2c,pin_d4=7 pin_d5=8 pin_d6=9 pin_d7=10 pin_rs=11 pin_en=2)
	xzcat -f $$(find $(PI3_KERNEL)modules/ -name 'i2c-bcm2835.ko*') >$(PI3)/i2c.ko
