#include "answer/logic.h"

#include "modal/goedel.h"
#include "names/schemata.h"

bool formula_is_plain(Store *store, const Formula *formula) {
    const Formulas parts = formula_parts(store, formula);
    for (size_t n = 0; n < parts.count; n++) {
        const Formula *part = parts.items[n];
        if (formula_is_nominal(part)) {
            return false;
        }
        if (formula_is_modal(part) &&
            (part->count != 1 || part->place || part->symbol->with_loops ||
             symbol_is_universal(part->symbol))) {
            return false;
        }
    }
    return true;
}

bool logic_is_intuitionistic(Store *store, const Goal *goal) {
    return class_is_forcing(goal->frames) && goal->frames->parts.count == 1 &&
           goedel_source(store, goal->formula);
}

bool logic_is_assumed(Store *store, const Goal *goal) {
    const FrameClass *frames = goal->frames;
    bool assumed = formula_is_plain(store, goal->formula);
    for (size_t n = 0; assumed && frames && n < frames->parts.count; n++) {
        const Assumption *part = &frames->parts.items[n];
        assumed = part->is_logic && (!part->axiom || formula_is_plain(store, part->axiom));
    }
    return assumed || logic_is_intuitionistic(store, goal);
}

bool logic_covers(Store *store, const Goal *goal) {
    const size_t spoken = goal->frames ? goal->frames->signature.count : 0;
    return logic_is_assumed(store, goal) && (!spoken || spoken == goal->frame_signature.count);
}

static bool is_canonical(const FrameClass *frames) {
    bool canonical = true;
    for (size_t n = 0; frames && n < frames->parts.count; n++) {
        canonical &= frames->parts.items[n].canonical;
    }
    return canonical;
}

const char *logic_completeness(Store *store, const Goal *goal) {
    if (!logic_is_assumed(store, goal)) {
        return NULL;
    }
    if (logic_is_intuitionistic(store, goal)) {
        return "intuitionistic logic is complete for partial orders, by Kripke's theorem";
    }
    if (is_canonical(goal->frames)) {
        return "a logic with canonical axioms is complete for its frames";
    }
    bool usual = goal->frames->is_cube;
    for (size_t n = 0; n < goal->frames->logic.count; n++) {
        usual &= schema_trait(&goal->frames->logic.items[n]) != 0;
    }
    return usual ? "GL and Grz are complete for their frames, by Segerberg's theorems" : NULL;
}

const char *logic_cube_name(const FrameClass *frames) {
    if (!frames) {
        return "K";
    }
    if (!frames->is_cube || !is_canonical(frames)) {
        return NULL;
    }
    const TraitSet first = frames->traits->count ? frames->traits->items[0].axioms : 0;
    for (size_t n = 0; n < frames->traits->count; n++) {
        if (frames->traits->items[n].axioms != first) {
            return NULL;
        }
    }
    size_t count = 0;
    const CubeLogic *logics = cube_logics(&count);
    for (size_t n = 0; n < count; n++) {
        if (logics[n].axioms == first) {
            return logics[n].name;
        }
    }
    return NULL;
}
