# Makes sqema.html with Emscripten. `make web` runs this in the build folder, with GNU make.
srcdir = ..
CADICAL = cadical
EMCC = emcc
EMXX = em++
ESBUILD = esbuild

include $(srcdir)/src/sources.am $(srcdir)/repl/sources.am
vpath %.c $(srcdir)

# Debian's Emscripten finds its modules only so, when Node.js is not Debian's own.
export NODE_PATH := $(NODE_PATH):/usr/share/nodejs

web = $(srcdir)/repl/web
sources = $(libsqema_a_SOURCES) $(shell_sources) $(filter-out %/posix.c,$(posix_sources)) \
	$(patsubst $(srcdir)/%,%,$(wildcard $(web)/*.c))
objects = $(patsubst %,web/%.o,$(basename $(filter-out %.h,$(sources))))
solver_sources = $(filter-out %/cadical.cpp %/mobical.cpp %/ipasir.cpp,$(wildcard $(CADICAL)/src/*.cpp))
solver_objects = $(patsubst $(CADICAL)/src/%.cpp,web/cadical/%.o,$(solver_sources))
examples = $(wildcard $(srcdir)/examples/*.sq)

ifeq ($(solver_sources),)
$(error CaDiCaL's source is not in $(CADICAL). Run ./bootstrap web, or name its folder in CADICAL)
endif

# A browser's own stack is small, and the budget cannot see it: hence the lower limit of nesting.
c_flags = -std=c11 -O2 -Wall -Wextra -Wshorten-64-to-32 -D_XOPEN_SOURCE=700 \
	-DNESTING_LEVELS=250 -DNESTING_TEXT='"250"' \
	-I. -Isrc -I$(srcdir) -I$(srcdir)/src -Isrc/syntax -I$(CADICAL)/src
solver_flags = -O2 -DNDEBUG -DNBUILD -DQUIET -DNUNLOCKED -fno-exceptions
entries = _web_open,_web_type,_web_press,_web_try,_web_view,_web_complete,_malloc,_free
link_flags = -O2 --no-entry -sMODULARIZE -sEXPORT_NAME=createProgram -sENVIRONMENT=worker \
	-sALLOW_MEMORY_GROWTH -sTOTAL_STACK=8MB -sINITIAL_MEMORY=32MB -sWASM_BIGINT \
	-sEXPORTED_FUNCTIONS=$(entries) -sEXPORTED_RUNTIME_METHODS=FS -sFORCE_FILESYSTEM

sqema.html: $(web)/assemble.js $(web)/index.html $(wildcard $(web)/*.css) $(examples) \
		web/program.js web/worker.js web/main.js config.h
	@echo "  PAGE     $@"
	@node $(web)/assemble.js $(srcdir) $(CADICAL) "$$($(EMCC) --cflags)" >$@.new && mv $@.new $@

web/worker.js web/main.js: web/%.js: $(wildcard $(web)/*.js)
	@$(ESBUILD) $(web)/$*.js --bundle --target=es2020 --charset=utf8 --log-level=warning --outfile=$@

web/program.js: $(objects) $(solver_objects) $(web)/imports.js $(web)/page.mk
	@echo "  EMLD     $@"
	@$(EMXX) $(link_flags) --js-library $(web)/imports.js $(objects) $(solver_objects) -o $@

web/%.o: %.c
	@echo "  EMCC     $@"
	@mkdir -p $(@D) && $(EMCC) $(c_flags) -MMD -MP -c $< -o $@

web/cadical/%.o: $(CADICAL)/src/%.cpp
	@echo "  EMXX     $@"
	@mkdir -p $(@D) && $(EMXX) $(solver_flags) -c $< -o $@

-include $(objects:.o=.d)
