# The native half of the build. Maven runs it from the project's root, after TeaVM.

OUT := target/addin
TOOLS := target/tools
WORK := target/native
GENERATED := $(WORK)/generated

CC_64 := x86_64-w64-mingw32-gcc
CC_32 := i686-w64-mingw32-gcc
WINDRES_64 := x86_64-w64-mingw32-windres
WINDRES_32 := i686-w64-mingw32-windres

WARNINGS := -Wall -Wextra -Werror
# Java's arithmetic: no fused multiply-add, wrapping integers, and SSE2 in place of the x87.
JAVA_RULES := -std=gnu11 -ffp-contract=off -fwrapv -fno-strict-aliasing -fno-math-errno \
  -fno-trapping-math -fno-common
# GCC cannot align a 64-bit Windows stack for the vectors that it spills.
MACHINE_64 := -Wa,-muse-unaligned-vector-move
MACHINE_32 := -msse2 -mfpmath=sse -mstackrealign
# -iquote, because TeaVM has a string.h and a time.h of its own.
INCLUDES := -iquote addin/shim -iquote $(GENERATED) -iquote target/teavm
SHIM_FLAGS := -O2 $(JAVA_RULES) $(INCLUDES)
UNIT_FLAGS := $(SHIM_FLAGS) -fwhole-program -ftree-vectorize -fvect-cost-model=dynamic -w

HARDENED := -static -s -Wl,--dynamicbase,--nxcompat,--no-insert-timestamp,--kill-at
HARDENED_64 := $(HARDENED),--high-entropy-va
HARDENED_32 := $(HARDENED)
XLL_FLAGS := -shared -nostartfiles -Wl,--disable-auto-image-base,--disable-runtime-pseudo-reloc
ENTRY_64 := DllMain
ENTRY_32 := _DllMain@12

SHIM := $(addprefix addin/shim/,function.c range.c cell_runs.c result.c java.c)
WINDOWS_SHIM := $(SHIM) addin/shim/lifecycle.c addin/shim/platform_windows.c
HEADERS := $(wildcard addin/shim/*.h) $(GENERATED)/stamp addin/Makefile
HOST := $(wildcard addin/host/*.c)
comma := ,

# $(call fenced,UNIT): the order of these three is what java.c relies on.
fenced = addin/shim/java_first.c $(1) addin/shim/java_last.c
# $(call link_xll,BITS,EXTRA FLAGS)
link_xll = $(CC_$(1)) $(SHIM_FLAGS) $(WARNINGS) $(MACHINE_$(1)) $(2) $(XLL_FLAGS) $(HARDENED_$(1)) \
  -Wl,-e,$(ENTRY_$(1)) $(call fenced,$(WORK)/java$(1).o) $(WINDOWS_SHIM) $(WORK)/version$(1).o -o $@
# $(call resource,BITS,FILE NAME,FILE TYPE)
resource = $(WINDRES_$(1)) -I addin/shim -I addin/installer \
  -DVERSION_NUMBERS=$(subst .,$(comma),$(firstword $(subst -, ,$(VERSION)))),0 \
  '-DVERSION_TEXT=\"$(VERSION)\"' '-DFILE_NAME=\"$(2)\"' -DFILE_TYPE=$(3) $< $@
# $(call program,BITS)
program = $(CC_$(1)) -std=gnu11 -O2 $(WARNINGS) $(MACHINE_$(1)) $(HARDENED_$(1))

.SECONDARY:
.DELETE_ON_ERROR:
.PHONY: addin always

addin: $(OUT)/colebrook64.xll $(OUT)/colebrook32.xll $(TOOLS)/host64.exe

# TeaVM rewrites all its files on every run, so the stamp changes only when their content does.
# The files left out are its clock, files, console and threads: see teavm_port.h.
$(GENERATED)/stamp: always
	mkdir -p $(GENERATED) $(OUT) $(TOOLS)
	java -cp target/classes org.colebrook.build.NativeSources target/teavm $(GENERATED)
	grep -E '^#include' target/teavm/all.c | grep -vE '"(date|file|fiber|time|log)\.c"' \
	  > $(GENERATED)/teavm_sources.h
	find target/teavm $(GENERATED) -name '*.[ch]' | sort | xargs cat | sha256sum > $@.new
	if cmp -s $@.new $@; then rm $@.new; else mv $@.new $@; fi

$(WORK)/java%.o: addin/shim/java_unit.c $(HEADERS)
	$(CC_$*) $(UNIT_FLAGS) $(MACHINE_$*) -c $< -o $@

$(WORK)/version%.o: addin/shim/version.rc pom.xml $(GENERATED)/stamp
	$(call resource,$*,colebrook$*.xll,2)

$(OUT)/colebrook%.xll: $(WORK)/java%.o $(WORK)/version%.o $(wildcard addin/shim/*.c)
	$(call link_xll,$*)

$(TOOLS)/host%.exe: $(HOST) $(wildcard addin/host/*.h)
	mkdir -p $(@D)
	$(call program,$*) -DEXPORT_CALLBACK $(HOST) -o $@
