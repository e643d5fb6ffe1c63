# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Installing the Python package. What it does is tested in the guest suite tools/python.

# From a copy, because pip builds in the folder that it is given.
pip_installs_offline() {
	mkdir -p checkout/userspace
	cp "$TOP"/{VERSION,LICENSE.LGPL} checkout
	cp -a "$TOP/userspace/python" checkout/userspace
	/usr/bin/python3 -m venv --system-site-packages --without-pip venv
	venv/bin/python -m pip --isolated install --quiet --no-index --no-build-isolation \
		--ignore-installed checkout/userspace/python
	rm -r checkout
	cmp "$TOP/LICENSE.LGPL" "$(find venv -path '*/lcm_display-*.dist-info/*' -name LICENSE)"
	same "$(cat "$TOP/VERSION") True" "$(venv/bin/python - <<-'END'
		import importlib.metadata, importlib.resources
		import lcm_display.adafruit, lcm_display.lcddriver, lcm_display.rplcd.i2c
		print(importlib.metadata.version("lcm-display"),
		      importlib.resources.files("lcm_display").joinpath("py.typed").is_file())
	END
	)"
}

test_python() {
	need python3-pip python3-setuptools python3-venv python3-wheel
	check "pip installs lcm_display with Debian's tools alone" pip_installs_offline
}
