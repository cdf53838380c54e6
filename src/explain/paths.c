#include "explain/paths.h"

#define WORDS(...) format_string(page->arena, __VA_ARGS__)

static PathKind kind_of(uint32_t steps) {
    if (steps == STEPS_STAR) {
        return PATH_STAR;
    }
    return steps == STEPS_PLUS ? PATH_PLUS : PATH_POWER;
}

static void notice_path(PathsUsed *used, const Condition *atom) {
    const Condition *example = used->examples[kind_of(atom->steps)];
    if (!example) {
        used->examples[kind_of(atom->steps)] = atom;
    } else if (example->steps != atom->steps || example->relation != atom->relation) {
        used->others = true;
    }
}

void paths_notice(PathsUsed *used, const Condition *condition) {
    if (condition->kind == C_RELATED && condition->arity == 2 && condition->steps > 1) {
        notice_path(used, condition);
    }
    for (size_t n = 0; n < condition->count; n++) {
        paths_notice(used, condition->parts[n]);
    }
}

static const char *length_text(const Page *page, uint32_t steps) {
    if (kind_of(steps) == PATH_POWER) {
        return WORDS("%u", (unsigned)steps);
    }
    return steps == STEPS_PLUS ? "one or more" : "zero or more";
}

static const char *meaning_of(const Page *page, const Condition *example) {
    const Condition *atom = condition_related(page->arena, example->relation, example->steps, 0, 1);
    const char *relation = relation_string(page->arena, page->style.notation, example->relation, 1);
    return WORDS("%s says that %s steps along %s lead from %s to %s.",
                 page_math(page, page_condition(page, atom)), length_text(page, example->steps),
                 page_math(page, relation), page_math(page, "x"), page_math(page, "y"));
}

const char *paths_text(const Page *page, const PathsUsed *used) {
    Text out = text_new(page->arena);
    for (size_t kind = 0; kind < PATH_KINDS; kind++) {
        if (used->examples[kind]) {
            text_format(&out, "%s%s", out.length ? " " : "",
                        meaning_of(page, used->examples[kind]));
        }
    }
    if (used->others) {
        text_add(&out, " Other superscripts are read likewise.");
    }
    return text_string(&out);
}
