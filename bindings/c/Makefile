PREFIX ?= /usr/local
CARGO ?= cargo
CARGO_TARGET_DIR ?= target
SYSTEM ?= $(shell uname -s)

version := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
built := $(CARGO_TARGET_DIR)/release
lib := $(DESTDIR)$(PREFIX)/lib
options := --release --locked --target-dir "$(CARGO_TARGET_DIR)"

# Cargo's archive contains all of Rust's builtins, which would override libm's functions. These
# commands link only the necessary ones into the object $(2), and hide every symbol except ours.
link_elf = $(CROSS)ld -r -u queens_row $(1) -o $(2) && \
	$(CROSS)objcopy --wildcard --keep-global-symbol='queens_*' -R .llvmbc -R .llvmcmd $(2)
link_mach_o = ld -r -arch $(shell uname -m) -u _queens_row -exported_symbol '_queens_*' $(1) -o $(2)

# Replaces the archive in the folder $(2) by one of that object, which the function $(1) links.
seal = $(call $(1),"$(2)/libgreedy_queens.a","$(2)/greedy_queens.o") && \
	rm "$(2)/libgreedy_queens.a" && $(CROSS)ar rcs "$(2)/libgreedy_queens.a" "$(2)/greedy_queens.o"

# The three names of the shared library: for linkers, for programs, and for the installed file.
ifeq ($(SYSTEM),Darwin)
link := link_mach_o
shared := libgreedy_queens.dylib
shared_major := libgreedy_queens.0.dylib
shared_full := libgreedy_queens.$(version).dylib
name_shared := install_name_tool -id "$(PREFIX)/lib/$(shared_major)" "$(lib)/$(shared_full)"
else
link := link_elf
shared := libgreedy_queens.so
shared_major := $(shared).0
shared_full := $(shared).$(version)
endif

.PHONY: all firmware install header

all:
	$(CARGO) build $(options)
	$(call seal,$(link),$(built))

firmware:
	$(if $(TARGET),,$(error name a target, as in: make firmware TARGET=thumbv6m-none-eabi CROSS=arm-none-eabi-))
	$(CARGO) rustc $(options) --target $(TARGET) --crate-type staticlib
	$(call seal,link_elf,$(CARGO_TARGET_DIR)/$(TARGET)/release)

install: all
	install -d "$(lib)/pkgconfig" "$(DESTDIR)$(PREFIX)/include"
	install -m 644 greedy_queens.h "$(DESTDIR)$(PREFIX)/include"
	install -m 644 "$(built)/libgreedy_queens.a" "$(lib)"
	install -m 755 "$(built)/$(shared)" "$(lib)/$(shared_full)"
	$(name_shared)
	ln -sf $(shared_full) "$(lib)/$(shared_major)"
	ln -sf $(shared_major) "$(lib)/$(shared)"
	sed 's|@PREFIX@|$(PREFIX)|; s|@VERSION@|$(version)|' greedy-queens.pc.in >"$(lib)/pkgconfig/greedy-queens.pc"

header:
	cbindgen --quiet --output greedy_queens.h
