#include "names/intermediate.h"

#include "semantics/specimens.h"
#include "syntax/condition.h"
#include "tableau/refute.h"

enum { SPECIMEN_WORLDS = 5 };

// clang-format off
static const struct {
    const char *name, *sentence;
} logics[] = {
    {"classical logic", "∀xy (Rxy → x = y)"},
    {"KC, the logic of weak excluded middle", "∀xyz (Rxy ∧ Rxz → ∃u (Ryu ∧ Rzu))"},
    {"LC, the logic of Gödel and Dummett", "∀xyz (Rxy ∧ Rxz → Ryz ∨ Rzy)"},
    {"Smetanich's logic of here and there", "∀xyz (Rxy ∧ Rxz → x = y ∨ x = z ∨ y = z)"},
    {"BD2, the logic of depth at most 2", "∀xyz (Rxy ∧ Ryz → x = y ∨ y = z)"},
    {"BD3, the logic of depth at most 3", "∀xyzu (Rxy ∧ Ryz ∧ Rzu → x = y ∨ y = z ∨ z = u)"},
    {"BD4, the logic of depth at most 4",
     "∀xyzuv (Rxy ∧ Ryz ∧ Rzu ∧ Ruv → x = y ∨ y = z ∨ z = u ∨ u = v)"},
    {"BW2, the logic of width at most 2",
     "∀xyzu (Rxy ∧ Rxz ∧ Rxu → Ryz ∨ Rzy ∨ Ryu ∨ Ruy ∨ Rzu ∨ Ruz)"},
    {"BW3, the logic of width at most 3",
     "∀xyzuv (Rxy ∧ Rxz ∧ Rxu ∧ Rxv → Ryz ∨ Rzy ∨ Ryu ∨ Ruy ∨ Rzu ∨ Ruz ∨ Ryv ∨ Rvy ∨ Rzv ∨ Rvz ∨ Ruv ∨ Rvu)"},
    {"BTW2, the logic of top width at most 2",
     "∀xyzu (Rxy ∧ Rxz ∧ Rxu → ∃v (Ryv ∧ Rzv ∨ Ryv ∧ Ruv ∨ Rzv ∧ Ruv))"},
    {"KP, the logic of Kreisel and Putnam",
     "∀xyz (Rxy ∧ Rxz ∧ ¬Ryz ∧ ¬Rzy → ∃u (Rxu ∧ Ruy ∧ Ruz ∧ ∀v (Ruv → ∃w (Rvw ∧ (Ryw ∨ Rzw)))))"},
};
// clang-format on

static bool agree_on(Arena *arena, Specimens specimens, const Condition *a, const Condition *b) {
    bool agree = true;
    for (size_t n = 0; agree && n < specimens.count; n++) {
        const Specimen *specimen = &specimens.items[n];
        const Lanes apart = lanes_xor(bundle_members(arena, &specimen->bundle, a),
                                      bundle_members(arena, &specimen->bundle, b));
        agree = !lanes_any(lanes_and(specimen->members, apart));
    }
    return agree;
}

const char *intermediate_logic(Store *store, const FrameClass *orders, const Condition *sentence) {
    enum { LARGEST_NAMED = 120 };
    if (!sentence->first_order || !sentence->count || sentence->size > LARGEST_NAMED) {
        return NULL;
    }
    const Specimens specimens = specimens_of(&store->arena, orders->signature, orders->sentence,
                                             orders->traits, SPECIMEN_WORLDS);
    for (size_t n = 0; n < COUNT_OF(logics); n++) {
        const Condition *theirs = condition_read(store, logics[n].sentence).condition;
        if (agree_on(&store->arena, specimens, sentence, theirs) &&
            proves_condition(store, EFFORT_MODEST, orders->sentence, sentence, theirs) &&
            proves_condition(store, EFFORT_MODEST, orders->sentence, theirs, sentence)) {
            return logics[n].name;
        }
    }
    return NULL;
}

const char *intermediate_frames(const char *abbreviation) {
    const size_t length = strlen(abbreviation);
    for (size_t n = 0; n < COUNT_OF(logics); n++) {
        if (starts_with(logics[n].name, abbreviation) && logics[n].name[length] == ',') {
            return logics[n].sentence;
        }
    }
    return NULL;
}
