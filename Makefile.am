examplesdir = $(pkgdatadir)/examples

# POSIX alone. Under that, macOS would hide the size of the terminal too.
FEATURES = -D_XOPEN_SOURCE=700 -D_DARWIN_C_SOURCE
AM_CPPFLAGS = $(FEATURES) -I$(srcdir) -I$(srcdir)/src -Isrc -DEXAMPLES_FOLDER='"$(examplesdir)"'
AM_CFLAGS = -std=c11 -Wall -Wextra -Werror=implicit-function-declaration
AM_YFLAGS = -d -Wno-yacc
ARFLAGS = cr

bin_PROGRAMS = sqema
noinst_LIBRARIES = libshell.a libsqema.a
BUILT_SOURCES = src/syntax/condition_parser.h src/syntax/formula_parser.h src/syntax/frame_parser.h

libsqema_a_SOURCES = \
	src/answer/answer.c src/answer/answer.h src/answer/certify.c src/answer/certify.h \
	src/answer/comparison.c src/answer/comparison.h src/answer/description.c \
	src/answer/description.h src/answer/families.c src/answer/families.h src/answer/judgement.c \
	src/answer/judgement.h src/answer/names.c src/answer/names.h src/answer/neighbours.c \
	src/answer/neighbours.h src/answer/properties.c src/answer/properties.h \
	src/answer/shortest.c src/answer/shortest.h src/answer/theorems.c src/answer/theorems.h \
	src/answer/valuations.c src/answer/valuations.h src/answer/vocabulary.c \
	src/answer/vocabulary.h src/answer/whole.c src/answer/whole.h \
	src/base/arena.c src/base/arena.h src/base/budget.c src/base/budget.h src/base/effort.h \
	src/base/insist.h src/base/store.c src/base/store.h src/base/table.c src/base/table.h \
	src/base/text.c src/base/text.h src/base/utf8.c src/base/utf8.h src/base/vector.h \
	src/decide/bdd.c src/decide/bdd.h src/decide/circuit.c src/decide/circuit.h \
	src/decide/cluster.c src/decide/cluster.h src/decide/heap.c src/decide/heap.h \
	src/decide/logic.c src/decide/logic.h src/decide/prover.c src/decide/prover.h \
	src/decide/sample.c src/decide/sample.h src/decide/sat.c src/decide/sat.h \
	src/decide/theory.c src/decide/theory.h \
	src/explain/argument.c src/explain/argument.h src/explain/assumed.c src/explain/assumed.h \
	src/explain/classes.c src/explain/classes.h src/explain/frames.c src/explain/frames.h \
	src/explain/glossary.c src/explain/glossary.h src/explain/narration.c \
	src/explain/narration.h src/explain/obstacles.c src/explain/obstacles.h src/explain/page.c \
	src/explain/page.h src/explain/prose.c src/explain/prose.h src/explain/refusal.c \
	src/explain/refusal.h src/explain/result.c src/explain/result.h src/explain/rulebook.c \
	src/explain/rulebook.h src/explain/state.c src/explain/state.h src/explain/trace.c \
	src/explain/trace.h src/explain/translation.c src/explain/translation.h src/explain/why.c \
	src/explain/why.h src/explain/witness.c src/explain/witness.h \
	src/export/coq.c src/export/coq.h src/export/documents.h src/export/dot.c \
	src/export/families.c src/export/gallina.c src/export/gallina.h src/export/html.c \
	src/export/latex.c src/export/latex_picture.c src/export/layout.c src/export/layout.h \
	src/export/markup.c src/export/markup.h src/export/outline.c src/export/outline.h \
	src/export/picture.c src/export/picture.h src/export/provers.c src/export/provers.h \
	src/export/svg.c \
	src/firstorder/condition.c src/firstorder/condition.h src/firstorder/paths.c \
	src/firstorder/paths.h src/firstorder/print.c src/firstorder/print.h \
	src/firstorder/translate.c src/firstorder/translate.h \
	src/kernel/auxiliary.c src/kernel/clusters.c src/kernel/cofinal.c src/kernel/conclusion.c \
	src/kernel/conclusion.h src/kernel/derivation.c src/kernel/derivation.h src/kernel/draft.c \
	src/kernel/eliminate.c src/kernel/entailment.c src/kernel/extended.c \
	src/kernel/frame_class.c src/kernel/frame_class.h src/kernel/fresh.c src/kernel/instances.c \
	src/kernel/move.c src/kernel/move.h src/kernel/persistence.c src/kernel/rules.h \
	src/kernel/shift.c src/kernel/start.c src/kernel/start.h src/kernel/system.c \
	src/kernel/system.h \
	src/modal/formula.c src/modal/formula.h src/modal/frame.c src/modal/frame.h \
	src/modal/normal.c src/modal/normal.h src/modal/notation.c src/modal/notation.h \
	src/modal/print.c src/modal/print.h src/modal/signature.c src/modal/signature.h \
	src/modal/symbol.c src/modal/symbol.h \
	src/prove/agenda.c src/prove/agenda.h \
	src/prove/certificate.c src/prove/certificate.h src/prove/closure.c src/prove/context.c \
	src/prove/context.h src/prove/diagram.c src/prove/diagram.h src/prove/evaluation.c \
	src/prove/evaluation.h src/prove/graph.c src/prove/graph.h src/prove/grounding.c \
	src/prove/grounding.h src/prove/implication.c src/prove/implication.h src/prove/normalise.c \
	src/prove/proof.c src/prove/proof.h src/prove/refute.c src/prove/refute.h src/prove/scope.c \
	src/prove/statement.c src/prove/statement.h src/prove/tableau.c src/prove/tableau.h \
	src/semantics/bundle.c src/semantics/bundle.h src/semantics/countermodel.c \
	src/semantics/countermodel.h src/semantics/satisfaction.c src/semantics/satisfaction.h \
	src/semantics/sentence.c src/semantics/sentence.h src/semantics/specimens.c \
	src/semantics/specimens.h src/semantics/survey.c src/semantics/survey.h \
	src/semantics/truth.c src/semantics/truth.h src/semantics/validity.c \
	src/semantics/validity.h \
	src/simplify/bounds.c src/simplify/bounds.h src/simplify/correspondent.c \
	src/simplify/correspondent.h src/simplify/counting.c src/simplify/counting.h \
	src/simplify/polish.c src/simplify/polish.h src/simplify/powers.c src/simplify/powers.h \
	src/simplify/present.c src/simplify/present.h src/simplify/reduce.c src/simplify/reduce.h \
	src/simplify/shorten.c src/simplify/shorten.h src/simplify/simplify.c \
	src/simplify/simplify.h \
	src/strategy/advice.c src/strategy/advice.h src/strategy/classify.c src/strategy/classify.h \
	src/strategy/equate.c src/strategy/equate.h \
	src/strategy/extend.c src/strategy/extend.h src/strategy/isolate.c src/strategy/isolate.h \
	src/strategy/kinship.c src/strategy/kinship.h src/strategy/plainer.c src/strategy/plainer.h \
	src/strategy/plan.c src/strategy/plan.h src/strategy/prospect.c src/strategy/prospect.h \
	src/strategy/search.c src/strategy/search.h src/strategy/solve.c src/strategy/solve.h \
	src/strategy/tactics.c src/strategy/tactics.h src/strategy/tidy.c src/strategy/tidy.h \
	src/strategy/within.c src/strategy/within.h \
	src/syntax/condition.c src/syntax/condition.h src/syntax/condition_lexer.l \
	src/syntax/condition_parser.y src/syntax/drawing.h src/syntax/formula.c src/syntax/formula.h \
	src/syntax/formula_lexer.l src/syntax/formula_parser.y src/syntax/frame.c src/syntax/frame.h \
	src/syntax/frame_lexer.l src/syntax/frame_parser.y src/syntax/generated.h src/syntax/goal.c \
	src/syntax/goal.h src/syntax/line.c src/syntax/line.h src/syntax/logics.c \
	src/syntax/logics.h src/syntax/modality.c src/syntax/notations.c src/syntax/phrase.c \
	src/syntax/phrase.h src/syntax/reading.h src/syntax/respell.c src/syntax/respell.h \
	src/syntax/source.c src/syntax/source.h src/syntax/spelling.c src/syntax/spelling.h \
	src/syntax/surroundings.c src/syntax/surroundings.h src/syntax/word.c \
	src/witness/lengths.c src/witness/lengths.h src/witness/pattern.c src/witness/pattern.h \
	src/witness/proposals.c src/witness/proposals.h src/witness/search.c src/witness/search.h \
	src/witness/sketches.c src/witness/sketches.h

# The shell without the terminal, which the tests and the fuzz targets can drive directly.
libshell_a_SOURCES = \
	repl/commands/automatic.c repl/commands/axioms.c repl/commands/axioms.h \
	repl/commands/compare.c repl/commands/complete.c repl/commands/complete.h \
	repl/commands/demo.c repl/commands/derivation.c repl/commands/dispatch.c \
	repl/commands/dispatch.h repl/commands/eprover.c repl/commands/eprover.h \
	repl/commands/explanations.c repl/commands/export.c repl/commands/file_names.c \
	repl/commands/file_names.h repl/commands/files.c repl/commands/formats.c \
	repl/commands/formats.h repl/commands/frames.c repl/commands/lessons.c \
	repl/commands/lessons.h repl/commands/logics.c repl/commands/logics.h repl/commands/rules.c \
	repl/commands/shell.c repl/commands/start.c repl/commands/table.c repl/commands/table.h \
	repl/commands/turn.c repl/commands/turn.h repl/commands/tutorial.c repl/commands/tutorial.h \
	repl/session/call.c repl/session/call.h repl/session/complaint.c repl/session/complaint.h \
	repl/session/history.c repl/session/history.h repl/session/host.h repl/session/json.c \
	repl/session/json.h repl/session/session.c repl/session/session.h repl/session/settings.c \
	repl/session/settings.h \
	repl/system/files.c repl/system/files.h repl/system/input.c repl/system/input.h \
	repl/system/output.c repl/system/output.h repl/system/posix.c repl/system/posix.h \
	repl/system/process.c repl/system/process.h repl/system/screen.c repl/system/screen.h \
	repl/system/streams.c repl/system/streams.h

sqema_SOURCES = \
	repl/main.c repl/options.c repl/options.h repl/script.c repl/script.h repl/solving.c \
	repl/solving.h \
	repl/terminal/completion.c repl/terminal/completion.h repl/terminal/editor.c \
	repl/terminal/editor.h repl/terminal/keys.c repl/terminal/keys.h repl/terminal/pager.c \
	repl/terminal/pager.h repl/terminal/terminal.c repl/terminal/terminal.h \
	repl/terminal/typed_lines.c repl/terminal/typed_lines.h
sqema_LDADD = libshell.a libsqema.a $(READLINE_LIBS)

# It holds the path of the examples, which changes with the prefix.
repl/system/posix.$(OBJEXT): Makefile

dist_man1_MANS = doc/sqema.1
dist_examples_DATA = \
	examples/lecture-correspondence.sq examples/lecture-failure.sq examples/lecture-logics.sq \
	examples/paper-3.1.sq examples/paper-3.2.sq examples/paper-3.3.sq

EXTRA_DIST = README.md bootstrap \
	doc/architecture.md doc/calculus.md doc/commands.md doc/performance.md doc/scripting.md \
	doc/syntax.md doc/tour.md \
	tests/data/session-1.sq tests/data/session-2.sq \
	tests/fuzz/commands.c tests/fuzz/commands.seeds tests/fuzz/condition.c \
	tests/fuzz/condition.seeds tests/fuzz/formula.c tests/fuzz/formula.seeds tests/fuzz/frame.c \
	tests/fuzz/frame.seeds tests/fuzz/run tests/fuzz/target.h tests/fuzz/words.dict

if HAVE_CHECK
check_PROGRAMS = tests/run-tests
tests_run_tests_CPPFLAGS = $(AM_CPPFLAGS) -D_GNU_SOURCE $(CHECK_CFLAGS)
tests_run_tests_LDADD = libshell.a libsqema.a $(CHECK_LIBS)
tests_run_tests_SOURCES = \
	tests/answer_test.c tests/base_test.c tests/circuit_test.c tests/decide_test.c \
	tests/eprover_test.c tests/explain_test.c tests/export_test.c tests/file_names_test.c \
	tests/files_test.c tests/firstorder_test.c tests/kernel_test.c tests/logics_test.c \
	tests/manual_test.c tests/modal_test.c tests/program_test.c tests/proof_test.c \
	tests/sat_test.c tests/semantics_test.c tests/session_test.c tests/shell_test.c \
	tests/shortness_test.c tests/strategy_test.c tests/syntax_test.c tests/terminal_test.c \
	tests/witness_test.c \
	tests/support/generate.c tests/support/generate.h tests/support/harness.c \
	tests/support/harness.h tests/support/logic.c tests/support/logic.h tests/support/program.c \
	tests/support/program.h

check-local: sqema$(EXEEXT) tests/run-tests$(EXEEXT)
	@tests/run-tests$(EXEEXT) '$(abs_builddir)/sqema$(EXEEXT)' '$(abs_srcdir)'
else
check-local:
	@echo "The tests need Check. On Debian, install check and pkg-config, and configure again." >&2
	@false
endif

# The installed program must find its examples by itself.
installcheck-local:
	echo 'demo paper-3.1' | (cd / && '$(bindir)/sqema$(EXEEXT)') | grep -q confluent

EXTRA_PROGRAMS = tests/bench/bench
tests_bench_bench_SOURCES = tests/bench/bench.c tests/support/generate.c tests/support/generate.h
tests_bench_bench_CPPFLAGS = $(AM_CPPFLAGS) -D_GNU_SOURCE
tests_bench_bench_LDADD = libsqema.a
CLEANFILES = $(EXTRA_PROGRAMS)

bench: all tests/bench/bench$(EXEEXT)
	@tests/bench/bench$(EXEEXT) ./sqema$(EXEEXT)

FUZZ_SECONDS = 600
FUZZ_TARGETS = formula condition commands frame

# This makes a second build, so it needs a build folder apart from the source.
fuzz:
	@$(SHELL) $(srcdir)/tests/fuzz/run '$(abs_srcdir)' $(FUZZ_SECONDS) $(FUZZ_TARGETS)

clean-local:
	rm -rf fuzzing

.PHONY: bench fuzz
