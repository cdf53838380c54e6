#include "tests/support/sessions.h"

#include "base/insist.h"
#include "base/utf8.h"
#include "names/axioms.h"
#include "names/properties.h"
#include "repl/session/formats.h"

/* One of the choices, which the separator parts. */
static const char *one_of(Generator *generator, const char *choices, char separator) {
    size_t count = 1;
    for (const char *at = choices; *at; at++) {
        count += *at == separator;
    }
    for (size_t skipped = random_below(generator, count); skipped > 0; skipped--) {
        choices = strchr(choices, separator) + 1;
    }
    return arena_string(generator->arena, choices, strcspn(choices, (char[]){separator, '\0'}));
}

static const Axiom *random_axiom(Generator *generator) {
    size_t count = 0;
    const Axiom *all = axioms(&count);
    return &all[random_below(generator, count)];
}

static const char *random_property(Generator *generator) {
    size_t count = 0;
    const Property *all = properties(&count);
    Text name = text_new(generator->arena);
    for (const char *at = all[random_below(generator, count)].name; *at; at++) {
        if (*at == '#' || *at == '$') {
            text_add(&name, *at == '#' ? "R" : "R_a");
        } else {
            text_char(&name, *at);
        }
    }
    return text_string(&name);
}

static const char *random_proposition(Generator *generator, size_t size) {
    if (size <= 1) {
        return one_of(generator, "p p q q r false", ' ');
    }
    const size_t first = random_below(generator, size);
    if (first == 0) {
        return format_string(generator->arena, "~%s", random_proposition(generator, size - 1));
    }
    const char *left = random_proposition(generator, first);
    const char *connective = one_of(generator, "-> -> -> | | & <->", ' ');
    return format_string(generator->arena, "(%s %s %s)", left, connective,
                         random_proposition(generator, size - first));
}

static const char *any_formula(Generator *generator) {
    if (random_below(generator, 6) == 0) {
        return random_proposition(generator, 2 + random_below(generator, 6));
    }
    static const Language languages[] = {LANGUAGE_BASIC, LANGUAGE_BASIC,    LANGUAGE_BASIC,
                                         LANGUAGE_TENSE, LANGUAGE_POLYADIC, LANGUAGE_HYBRID};
    generator->language = languages[random_below(generator, COUNT_OF(languages))];
    generator->variables = 1 + random_below(generator, 2);
    if (random_below(generator, 3) == 0) {
        return random_axiom(generator)->formula;
    }
    return random_formula(generator, 1 + random_below(generator, 9));
}

static const char *random_class(Generator *generator, ClassKind kind) {
    switch (kind) {
    case GIVEN_CUBE: return one_of(generator, "K KD KT KB K4 K5 KD45 KTB KB4 S4 S5", ' ');
    case GIVEN_LOGIC: return one_of(generator, "S4.1 S4.2 S4.3 K4.3 Triv Ver GL Grz GL.3", ' ');
    case GIVEN_PROPERTY: return random_property(generator);
    case GIVEN_INDEXED:
        return one_of(generator, "S5 (R_a);transitive (R_a), serial;S4, K5 (R_a)", ';');
    case GIVEN_FORMULA: return any_formula(generator);
    case GIVEN_SENTENCE:
        return format_string(generator->arena, "forall x (%s)",
                             random_condition(generator, 2 + random_below(generator, 5)));
    case GIVEN_LOCAL:
        if (random_below(generator, 2)) {
            return one_of(generator,
                          "R(x,x);exists y (R(x,y));forall y z (R(x,y) & R(y,z) -> R(x,z))", ';');
        }
        return random_condition(generator, 2 + random_below(generator, 5));
    case GIVEN_INFINITE:
        return one_of(generator, "serial, strict order;reflexive and irreflexive", ';');
    case GIVEN_UNEXPRESSED:
        return one_of(generator,
                      "[]<>p -> <>[]p;[](p | q) -> <>([]p | []q);KT, <>[]p -> <>[]<>[]<>[]~p", ';');
    case GIVEN_FORCING: return "partial order";
    default: return "nothing";
    }
}

const char *random_assumption(Generator *generator, ClassKind kind) {
    if (kind == GIVEN_FORCING) {
        return "intuitionistic";
    }
    return format_string(generator->arena, "assume %s", random_class(generator, kind));
}

const char *random_goal(Generator *generator) {
    const char *before = random_below(generator, 8)
                             ? ""
                             : one_of(generator, "|-_S4 ;K |- ;GL |- ;|/-_Grz ;[]p, q |= ", ';');
    return format_string(generator->arena, "goal %s%s", before, any_formula(generator));
}

static const char *random_edges(Generator *generator) {
    const size_t worlds = 1 + random_below(generator, 4);
    Text out = text_new(generator->arena);
    text_char(&out, '0');
    for (size_t edges = random_below(generator, 6); edges > 0; edges--) {
        const char *index = random_below(generator, 5) ? "" : "a:";
        const size_t from = random_below(generator, worlds);
        text_format(&out, " %s%zu>%zu", index, from, random_below(generator, worlds));
    }
    text_add(&out,
             one_of(generator, ";;; f:0>0,0; p:0; V(p) = {0}, V(q) = {}; L(0) = {q, i, j}", ';'));
    return text_string(&out);
}

static const Command *random_command(Generator *generator) {
    size_t count = 0;
    const Command *all = commands(&count);
    return &all[random_below(generator, count)];
}

/* The time-out is left alone: with a short one, replies would depend on the machine. */
static const char *random_setting(Generator *generator) {
    size_t count = 0;
    const SettingInfo *all = settings_list(&count);
    const SettingInfo *setting = &all[random_below(generator, count)];
    if (!*setting->values) {
        return one_of(generator, "width 0;width 40;width 100", ';');
    }
    /* The goals are written in the standard syntax. */
    const bool is_syntax = strcmp(setting->name, "syntax") == 0;
    return format_string(generator->arena, "%s %s", setting->name,
                         is_syntax ? "standard" : one_of(generator, setting->values, ' '));
}

static const char *random_argument(Generator *generator, const char *word) {
    static const char *const simple[][2] = {
        {"N", "1 1 1 2 3"},      {"M", "1 2 2 3"}, {"K", "1 2 3"},
        {"COUNT", "1 2 3"},      {"P", "p p p q"}, {"FILE", "one.sq one.sq two.tex three.svg"},
        {"FORMAT", FORMAT_NAMES}};
    for (size_t n = 0; n < COUNT_OF(simple); n++) {
        if (strcmp(word, simple[n][0]) == 0) {
            return one_of(generator, simple[n][1], ' ');
        }
    }
    if (strcmp(word, "FORMULA") == 0) {
        return random_below(generator, 3) ? any_formula(generator)
                                          : one_of(generator, "true false q []p <^>i", ' ');
    }
    if (strcmp(word, "EQUATION") == 0) {
        return format_string(generator->arena, "i -> %s", any_formula(generator));
    }
    if (strcmp(word, "CLASS") == 0) {
        return random_class(generator, (ClassKind)(1 + random_below(generator, CLASS_KINDS - 1)));
    }
    if (strcmp(word, "EDGES") == 0) {
        return random_edges(generator);
    }
    if (strcmp(word, "NAME") == 0) {
        return random_axiom(generator)->name;
    }
    if (strcmp(word, "TOPIC") == 0) {
        return random_command(generator)->name;
    }
    /* A new kind of argument needs a case above. */
    insist(!is_upper(*word));
    return word;
}

/* In a pattern, brackets hold what may be left out, and | parts the choices within them. */
static void add_arguments(Generator *generator, Text *line, const char *pattern) {
    if (strcmp(pattern, "NAME VALUE") == 0) {
        text_format(line, " %s", random_setting(generator));
        return;
    }
    for (const char *at = skip_blanks(pattern); *at; at = skip_blanks(at)) {
        const bool optional = *at == '[';
        const size_t length = strcspn(at + optional, optional ? "]" : " ");
        const char *part = arena_string(generator->arena, at + optional, length);
        at += optional ? length + 2 : length;
        if (!optional) {
            text_format(line, " %s", random_argument(generator, part));
        } else if (random_below(generator, 3)) {
            add_arguments(generator, line, one_of(generator, part, '|'));
        }
    }
}

const char *random_call(Generator *generator, const Command *command) {
    Text line = text_new(generator->arena);
    text_add(&line, command->name);
    /* Its formula may have no modality. */
    if (command_is(command, "intuitionistic") && random_below(generator, 4)) {
        text_format(&line, " %s", random_proposition(generator, 2 + random_below(generator, 8)));
    } else {
        add_arguments(generator, &line, command->arguments);
    }
    return text_string(&line);
}

const char *random_line(Generator *generator, size_t place) {
    if (place == 0) {
        return random_assumption(generator, (ClassKind)random_below(generator, CLASS_KINDS));
    }
    if (place == 1 || random_below(generator, 12) == 0) {
        return random_goal(generator);
    }
    /* Most rules fit only a system that has been taken apart a little. */
    const Command *command = random_command(generator);
    if (command_is(command, "quit") || random_below(generator, 6) == 0) {
        return "step";
    }
    return random_call(generator, command);
}
