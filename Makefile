# SPDX-License-Identifier: GPL-2.0-only

KDIR ?= /lib/modules/$(shell uname -r)/build

modules: ## build the driver for the running kernel, or for KDIR=
	@test -d "$(KDIR)" || tools/install/check-headers "$(KDIR)"
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" modules

tools: ## build scdctl, the overlays and the BDF fonts
	$(MAKE) -C tools

install: ## install the driver (DKMS), overlays, udev rules and scdctl
	@tools/install/install

uninstall: ## remove all that install put there
	@tools/install/uninstall

deb: ## build Debian packages of the same
	@tools/install/deb

demo: ## light a model display on an emulated Pi 3: PART=sce5784 TEXT=Hello
	@selftests/demo/demo

test: ## run the kselftests under QEMU: TESTS="text scroll" KERNEL=6.1
	@selftests/rig/test

test-all: ## run all the tests, the fuzzer and the linters
	@selftests/rig/run-targets test-debug fuzz test-install test-kernels test \
		test-mutants test-upgrade test-builds lint test-built-in

test-debug: ## run the kselftests on a kernel with KASAN, lockdep and KUnit, with coverage
	@selftests/rig/test-debug

test-kernels: ## the same on Debian's oldest and newest kernels
	@selftests/rig/test-kernels

test-built-in: ## build the driver into a kernel, and show text with it
	@KERNEL=built-in TESTS=datasheet selftests/rig/test

test-builds: ## build for other kernels, architectures and configurations
	@selftests/builds/test

test-mutants: ## break the driver on purpose, and see the tests fail
	@selftests/mutants/test

test-install: ## install from packages and from a clone, and boot the result
	@selftests/install/test

test-upgrade: ## upgrade a system that runs the first release, in both of those ways
	@selftests/install/test upgrade

fuzz: ## fuzz the text decoder and scdctl's parsers: FUZZ_SECONDS=600
	@selftests/fuzz/fuzz

lint: ## run the linters and type checkers
	@selftests/lint/lint

bench: ## measure bytes, time and memory under QEMU
	@tools/bench/bench

clean: ## remove what was built in this directory
	if test -d "$(KDIR)"; then $(MAKE) -C "$(KDIR)" M="$(CURDIR)" clean; fi
	rm -rf build

help: ## list these targets
	@sed -n 's/^\([a-z-]*\): ## /\1|/p' Makefile | awk -F'|' '{ printf "%-15s%s\n", $$1, $$2 }'

.PHONY: $(shell sed -n 's/^\([a-z-]*\): \#\# .*/\1/p' Makefile)
