PREFIX ?= /usr/local
CARGO ?= cargo
CARGO_TARGET_DIR ?= target
SYSTEM ?= $(shell uname -s)

# Cargo is always given the target, so that no setting of its own can change the output directory.
host := $(or $(CARGO_BUILD_TARGET),$(shell rustc -vV 2>/dev/null | sed -n 's/^host: //p'))
built := $(CARGO_TARGET_DIR)/$(host)/release
version := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
lib := $(DESTDIR)$(PREFIX)/lib

# `all` records its target and a checksum of its sources. So `install` can use that build where
# Cargo is missing or would run as root, as in `make && sudo make install`.
record := $(CARGO_TARGET_DIR)/last-build
sources := Makefile Cargo.toml Cargo.lock build.rs src greedy_queens.h $(addprefix ../../, \
	Cargo.toml build.rs src certificate generator-compiler/Cargo.toml generator-compiler/src)
checksum := $(shell find $(sources) -type f | LC_ALL=C sort | xargs cksum | cksum | tr ' ' -)
recorded := $(shell cat "$(record)" 2>/dev/null)
last_built := $(CARGO_TARGET_DIR)/$(firstword $(recorded))/release
# Cargo may have overwritten the archive since then.
is_current := $(and $(filter $(checksum),$(recorded)), \
	$(shell find "$(last_built)/libgreedy_queens.a" ! -newer "$(record)" 2>/dev/null))
has_cargo := $(shell command -v $(firstword $(CARGO)))
is_reused := $(and $(is_current),$(if $(has_cargo),$(SUDO_USER),yes))
installed := $(if $(is_reused),$(last_built),$(built))

# Without LTO the library cannot be linked. `--config` takes precedence over the environment.
options := --release --locked --target-dir "$(CARGO_TARGET_DIR)" --config profile.release.lto=true

# Cargo's archive contains all of Rust's builtins, which would override libm's functions. These
# commands link only the necessary ones into the object $(2), and hide every symbol except ours.
link_elf = $(CROSS)ld $(emulation) -r -u queens_row $(1) -o $(2) && \
	$(CROSS)objcopy --wildcard --keep-global-symbol='queens_*' -R .llvmbc -R .llvmcmd $(2)
link_mach_o = ld -r -arch $(shell uname -m) -u _queens_row -exported_symbol '_queens_*' $(1) -o $(2)

# The linker for RISC-V writes 64-bit objects by default.
emulation = $(if $(filter riscv32%,$(TARGET)),-m elf32lriscv)

# Fails if the object $(1) refers to Rust's runtime, which a C program does not have.
check_symbols = if $(CROSS)nm -u $(1) | grep -e rust -e _Unwind; then \
	echo "error: the library needs Rust's runtime; remove RUSTFLAGS and Cargo's profile settings" >&2; \
	exit 1; fi

# Replaces the archive in the folder $(2) by one of that object, which the function $(1) links.
seal = $(call $(1),"$(2)/libgreedy_queens.a","$(2)/greedy_queens.o") && \
	rm "$(2)/libgreedy_queens.a" && $(call check_symbols,"$(2)/greedy_queens.o") && \
	$(CROSS)ar rcs "$(2)/libgreedy_queens.a" "$(2)/greedy_queens.o"

# The two names of the shared library: for linkers, and for programs. build.rs has the second too.
ifeq ($(SYSTEM),Darwin)
link := link_mach_o
shared := libgreedy_queens.dylib
soname := libgreedy_queens.1.dylib
name_shared := install_name_tool -id "$(PREFIX)/lib/$(soname)" "$(lib)/$(soname)"
else
link := link_elf
shared := libgreedy_queens.so
soname := $(shared).1
name_shared := true
endif

.PHONY: all firmware install header

# A target that links statically, such as musl, has no shared library. An old one must not remain.
all:
	$(if $(has_cargo),,$(error there is no build of the current sources, and no $(CARGO) on PATH; first run make as a user who has Rust))
	rm -f "$(record)" "$(built)/$(shared)"
	$(CARGO) build $(options) --target $(host)
	$(call seal,$(link),$(built))
	echo $(host) $(checksum) >"$(record)"

firmware:
	$(if $(TARGET),,$(error name a target, as in: make firmware TARGET=thumbv6m-none-eabi CROSS=arm-none-eabi-))
	$(CARGO) rustc $(options) --target $(TARGET) --crate-type staticlib
	$(call seal,link_elf,$(CARGO_TARGET_DIR)/$(TARGET)/release)

install: $(if $(is_reused),,all)
	install -d "$(lib)/pkgconfig" "$(DESTDIR)$(PREFIX)/include"
	install -m 644 greedy_queens.h "$(DESTDIR)$(PREFIX)/include"
	install -m 644 "$(installed)/libgreedy_queens.a" "$(lib)"
	if [ -e "$(installed)/$(shared)" ]; then \
		install -m 755 "$(installed)/$(shared)" "$(lib)/$(soname)" && $(name_shared) && \
		ln -sf $(soname) "$(lib)/$(shared)"; \
	else rm -f "$(lib)/$(shared)"; fi
	printf 'prefix=%s\n' "$(PREFIX)" | sed "s/[ #']/\\\\&/g" >"$(lib)/pkgconfig/greedy-queens.pc"
	sed 's|@VERSION@|$(version)|' greedy-queens.pc.in >>"$(lib)/pkgconfig/greedy-queens.pc"

header:
	cbindgen --quiet --output greedy_queens.h
