examplesdir = $(pkgdatadir)/examples

# POSIX alone. Under that, macOS would hide the size of the terminal too.
FEATURES = -D_XOPEN_SOURCE=700 -D_DARWIN_C_SOURCE
AM_CPPFLAGS = $(FEATURES) -I$(srcdir) -I$(srcdir)/src -Isrc \
	-DEXAMPLES_FOLDER='"$(examplesdir)"' -DSOURCE_FOLDER='"$(abs_top_srcdir)"'
AM_CFLAGS = -std=c11 -Wall -Wextra -Werror=implicit-function-declaration
AM_YFLAGS = -d -Wno-yacc
ARFLAGS = cr

bin_PROGRAMS = sqema
noinst_LIBRARIES = libshell.a libsqema.a
BUILT_SOURCES = src/syntax/condition_parser.h src/syntax/formula_parser.h src/syntax/frame_parser.h

include src/sources.am
include repl/sources.am
include tests/sources.am

# The shell without the terminal, which the tests and the fuzz targets can drive directly.
libshell_a_SOURCES = $(shell_sources) $(posix_sources)

sqema_LDADD = libshell.a libsqema.a $(READLINE_LIBS)

# It holds the path of the examples, which changes with the prefix.
repl/system/posix.$(OBJEXT): Makefile

dist_man1_MANS = doc/sqema.1
dist_examples_DATA = \
	examples/lecture-correspondence.sq examples/lecture-definability.sq \
	examples/lecture-failure.sq examples/lecture-logics.sq \
	examples/paper-3.1.sq examples/paper-3.2.sq examples/paper-3.3.sq

EXTRA_DIST = README.md bootstrap repl/web \
	doc/architecture.md doc/calculus.md doc/commands.md doc/page.md doc/page.png \
	doc/performance.md doc/scripting.md \
	doc/syntax.md doc/tour.md \
	tests/data/session-1.sq tests/data/session-2.sq tests/data/session-3.sq \
	tests/data/ordinary-words.txt \
	tests/fuzz/commands.c tests/fuzz/commands.seeds tests/fuzz/condition.c \
	tests/fuzz/condition.seeds tests/fuzz/formula.c tests/fuzz/formula.seeds tests/fuzz/frame.c \
	tests/fuzz/frame.seeds tests/fuzz/run tests/fuzz/sessions.c tests/fuzz/sessions.seeds \
	tests/fuzz/target.h tests/fuzz/words.dict

if HAVE_CHECK
check_PROGRAMS = tests/run-tests
tests_run_tests_CPPFLAGS = $(AM_CPPFLAGS) -D_GNU_SOURCE $(CHECK_CFLAGS)
tests_run_tests_LDADD = libshell.a libsqema.a $(CHECK_LIBS)
tests_run_tests_SOURCES = $(test_sources)

check-local: sqema$(EXEEXT) tests/run-tests$(EXEEXT)
	@tests/run-tests$(EXEEXT) '$(abs_builddir)/sqema$(EXEEXT)' '$(abs_srcdir)'
else
check-local:
	@echo "The tests need Check. On Debian, install check and pkg-config, and configure again." >&2
	@false
endif

# The page is optional, and made by rules of its own.
reader_sources = $(BUILT_SOURCES:.h=.c) $(BUILT_SOURCES:parser.h=lexer.c)

web: $(BUILT_SOURCES) $(reader_sources) config.h
	@$(MAKE) --no-print-directory -f $(srcdir)/repl/web/page.mk srcdir=$(srcdir)

install-data-local:
	if test -f sqema.html; then \
		$(MKDIR_P) '$(DESTDIR)$(pkgdatadir)' && \
		$(INSTALL_DATA) sqema.html '$(DESTDIR)$(pkgdatadir)/sqema.html'; \
	fi

uninstall-local:
	rm -f '$(DESTDIR)$(pkgdatadir)/sqema.html'

# The installed program must find its examples by itself.
installcheck-local:
	test -f '$(examplesdir)/paper-3.1.sq'
	echo 'demo paper-3.1' | (cd / && '$(bindir)/sqema$(EXEEXT)') | grep -q confluent

EXTRA_PROGRAMS = tests/bench/bench
tests_bench_bench_SOURCES = tests/bench/bench.c tests/bench/families.c tests/bench/families.h \
	tests/support/generate.c tests/support/generate.h \
	tests/support/sessions.c tests/support/sessions.h
tests_bench_bench_CPPFLAGS = $(AM_CPPFLAGS) -D_GNU_SOURCE
tests_bench_bench_LDADD = libshell.a libsqema.a
CLEANFILES = $(EXTRA_PROGRAMS)

bench: all tests/bench/bench$(EXEEXT)
	@tests/bench/bench$(EXEEXT) ./sqema$(EXEEXT)

FUZZ_SECONDS = 600
FUZZ_TARGETS = formula condition commands sessions frame

# This makes a second build, so it needs a build folder apart from the source.
fuzz:
	@$(SHELL) $(srcdir)/tests/fuzz/run '$(abs_srcdir)' $(FUZZ_SECONDS) $(FUZZ_TARGETS)

clean-local:
	rm -rf fuzzing web sqema.html

.PHONY: bench fuzz web
