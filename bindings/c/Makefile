PREFIX ?= /usr/local
CARGO ?= cargo
CARGO_TARGET_DIR ?= target

version := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
built := $(CARGO_TARGET_DIR)/release
lib := $(DESTDIR)$(PREFIX)/lib

.PHONY: all install header

all:
	$(CARGO) build --release --locked --target-dir "$(CARGO_TARGET_DIR)"

install: all
	install -d "$(lib)/pkgconfig" "$(DESTDIR)$(PREFIX)/include"
	install -m 644 greedy_queens.h "$(DESTDIR)$(PREFIX)/include"
	install -m 644 "$(built)/libgreedy_queens.a" "$(lib)"
	install -m 755 "$(built)/libgreedy_queens.so" "$(lib)/libgreedy_queens.so.$(version)"
	ln -sf libgreedy_queens.so.$(version) "$(lib)/libgreedy_queens.so.0"
	ln -sf libgreedy_queens.so.0 "$(lib)/libgreedy_queens.so"
	sed 's|@PREFIX@|$(PREFIX)|; s|@VERSION@|$(version)|' greedy-queens.pc.in >"$(lib)/pkgconfig/greedy-queens.pc"

header:
	cbindgen --quiet --output greedy_queens.h
