#include "tests/support/generate.h"

#include "base/table.h"

size_t random_below(Generator *generator, size_t bound) {
    return (size_t)(random_next(&generator->seed) >> 16U) % bound;
}

static const char *pick(Generator *generator, const char *const *choices, size_t count) {
    return choices[random_below(generator, count)];
}

#define PICK(generator, ...)                            \
    pick(generator, (const char *const[]){__VA_ARGS__}, \
         COUNT_OF(((const char *const[]){__VA_ARGS__})))

/* What stands between the brackets of a modality; an f takes two arguments. */
static const char *random_index(Generator *generator) {
    switch (generator->language) {
    case LANGUAGE_TENSE: return PICK(generator, "", "^", "a", "U");
    case LANGUAGE_POLYADIC: return PICK(generator, "", "", "f", "f", "f^1", "f^2");
    case LANGUAGE_HYBRID: return PICK(generator, "", "", "", "U");
    case LANGUAGE_BASIC: break;
    }
    return "";
}

typedef enum { ANY, POSITIVE_ONLY } Signs;

typedef struct {
    Generator *generator;
    Text out;
} Writer;

static void write_modality(Writer *writer, bool box, const char *index) {
    text_format(&writer->out, box ? "[%s](" : "<%s>(", index);
}

/* Over the first so many variables; over ⊤ if there are none. */
static void write_formula(Writer *writer, size_t size, size_t variables, Signs signs) {
    Generator *generator = writer->generator;
    const size_t choice = random_below(generator, signs == ANY ? 12 : 8);
    if (size <= 1) {
        if (generator->language == LANGUAGE_HYBRID && choice < 2) {
            text_add(&writer->out, PICK(generator, "i", "j"));
        } else {
            text_add(&writer->out, variables
                                       ? (char[]){"pqrs"[random_below(generator, variables)], '\0'}
                                       : "true");
        }
        return;
    }
    const char *index = random_index(generator);
    const char *joint = *index == 'f' ? ", " : NULL;
    if (choice < 5) {
        write_modality(writer, random_below(generator, 2), index);
    } else {
        static const char *const joints[] = {" & ", " | ", " & ", " -> ", " <-> ", NULL, NULL};
        joint = joints[choice - 5];
        text_add(&writer->out, joint ? "(" : "~(");
    }
    const size_t first = joint ? 1 + random_below(generator, size - 1) : size - 1;
    write_formula(writer, first, variables, signs);
    if (joint) {
        text_add(&writer->out, joint);
        write_formula(writer, size - first, variables, signs);
    }
    text_char(&writer->out, ')');
}

const char *random_formula(Generator *generator, size_t size) {
    Writer writer = {generator, text_new(generator->arena)};
    write_formula(&writer, size, generator->variables, ANY);
    return text_string(&writer.out);
}

static void write_box_formula(Writer *writer, size_t head, size_t allowed, size_t depth) {
    Generator *generator = writer->generator;
    if (depth == 0) {
        text_char(&writer->out, "pqrs"[head]);
        return;
    }
    const char *index = random_index(generator);
    const bool conditional = allowed && random_below(generator, 5) < 2;
    if (conditional) {
        text_char(&writer->out, '(');
    } else {
        write_modality(writer, true, index);
    }
    if (conditional || *index == 'f') {
        text_add(&writer->out, conditional ? "" : "~");
        write_formula(writer, allowed ? 1 + random_below(generator, 4) : 1, allowed, POSITIVE_ONLY);
        text_add(&writer->out, conditional ? " -> " : ", ");
    }
    write_box_formula(writer, head, allowed, depth - 1);
    text_char(&writer->out, ')');
}

static void write_antecedent(Writer *writer, Family family, size_t depth) {
    Generator *generator = writer->generator;
    const size_t choice = random_below(generator, 8);
    if (depth == 0 || choice == 0) {
        const size_t head = random_below(generator, generator->variables);
        const size_t allowed[] = {[FAMILY_SAHLQVIST] = 0,
                                  [FAMILY_INDUCTIVE] = head,
                                  [FAMILY_REGULAR] = generator->variables};
        if (random_below(generator, 8) == 0) {
            text_char(&writer->out, '~');
            write_formula(writer, 3, generator->variables, POSITIVE_ONLY);
        } else {
            write_box_formula(writer, head, allowed[family], random_below(generator, 4));
        }
        return;
    }
    const char *index = random_index(generator);
    const char *joint = choice == 7 ? " | " : " & ";
    if (choice < 3) {
        write_modality(writer, false, index);
        joint = *index == 'f' ? ", " : NULL;
    } else {
        text_char(&writer->out, '(');
    }
    write_antecedent(writer, family, depth - 1);
    if (joint) {
        text_add(&writer->out, joint);
        write_antecedent(writer, family, depth - 1);
    }
    text_char(&writer->out, ')');
}

const char *random_member(Generator *generator, Family family) {
    Writer writer = {generator, text_new(generator->arena)};
    write_antecedent(&writer, family, 3);
    text_add(&writer.out, " -> ");
    write_formula(&writer, 3 + random_below(generator, 5), generator->variables, POSITIVE_ONLY);
    return text_string(&writer.out);
}

/* Variables are x0, x1… below `bound`, where x0 is written x. A set X may be in scope. */
static void write_world(Writer *writer, size_t bound) {
    const size_t world =
        random_below(writer->generator, 2) ? bound - 1 : random_below(writer->generator, bound);
    text_format(&writer->out, world ? "x%zu" : "x", world);
}

static void write_atom(Writer *writer, size_t bound, bool with_set) {
    Generator *generator = writer->generator;
    const char *opening =
        with_set && random_below(generator, 3) == 0
            ? "X("
            : PICK(generator, "R(", "R(", "R(", "~R(", "~R(", "(", "~(", "R_a(", "R^3(", "R*(");
    text_add(&writer->out, opening);
    write_world(writer, bound);
    if (*opening != 'X') {
        text_add(&writer->out, strchr(opening, 'R') ? "," : " = ");
        write_world(writer, bound);
    }
    text_char(&writer->out, ')');
}

static void write_condition(Writer *writer, size_t size, size_t bound, bool with_set) {
    Generator *generator = writer->generator;
    Text *out = &writer->out;
    const size_t choice = random_below(generator, 16);
    if (size <= 1) {
        write_atom(writer, bound, with_set);
    } else if (choice < 7) {
        const bool every = random_below(generator, 2);
        text_format(out, "%s x%zu (", every ? "forall" : "exists", bound);
        if (choice > 0) {
            text_add(out, "R(");
            write_world(writer, bound);
            text_format(out, ",x%zu) %s ", bound, every ? "->" : "&");
        }
        write_condition(writer, size - 1, bound + 1, with_set);
        text_char(out, ')');
    } else if (choice == 7) {
        text_format(out, "[%s X(x%zu). ", PICK(generator, "lfp", "lfp", "gfp"), bound);
        write_condition(writer, size - 1, bound + 1, true);
        text_add(out, "](");
        write_world(writer, bound);
        text_char(out, ')');
    } else {
        const size_t first = 1 + random_below(generator, size - 1);
        text_char(out, '(');
        write_condition(writer, first, bound, with_set && choice > 9);
        text_add(out,
                 choice == 8 ? " <-> " : (choice == 9 ? " -> " : PICK(generator, " & ", " | ")));
        write_condition(writer, size - first, bound, with_set && choice > 8);
        text_char(out, ')');
    }
}

const char *random_condition(Generator *generator, size_t size) {
    Writer writer = {generator, text_new(generator->arena)};
    write_condition(&writer, size, 1, false);
    return text_string(&writer.out);
}

/* In a pattern, # is k and $ is k + 1. */
static void write_pattern(Text *out, const char *pattern, size_t k) {
    for (; *pattern; pattern++) {
        if (*pattern == '#' || *pattern == '$') {
            text_number(out, k + (*pattern == '$'));
        } else {
            text_char(out, *pattern);
        }
    }
}

static void write_each(Text *out, const char *pattern, const char *joint, size_t n) {
    for (size_t k = 0; k < n; k++) {
        text_add(out, k ? joint : "");
        write_pattern(out, pattern, k);
    }
}

const char *scaled_formula(Arena *arena, Growth growth, size_t n) {
    static const struct {
        const char *before, *pattern, *joint, *middle, *second, *second_joint, *after;
    } shapes[] = {
        [GROWTH_DEEP] = {"", "<>", "", "[]p -> ", "[]<>", "", "p"},
        [GROWTH_WIDE] = {"", "<>[]p#", " & ", " -> []<>(", "p#", " & ", ")"},
        [GROWTH_CHAIN] = {"[]p0 & ", "[](p# -> []p$)", " & ", " -> <>p$", "", "", ""},
        [GROWTH_MANY] = {"", "(<r#>[r$]p -> [r$]<r#>p)", " & ", "", "", "", ""},
        [GROWTH_HOPELESS] = {"[]<>q & ", "<>[]p#", " & ", " -> <>[]q | []<>(", "p#", " & ", ")"},
    };
    Text out = text_new(arena);
    text_add(&out, shapes[growth].before);
    write_each(&out, shapes[growth].pattern, shapes[growth].joint, n);
    write_pattern(&out, shapes[growth].middle, n - 1);
    write_each(&out, shapes[growth].second, shapes[growth].second_joint, n);
    text_add(&out, shapes[growth].after);
    return text_string(&out);
}
