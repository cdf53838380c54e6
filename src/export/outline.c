#include "export/outline.h"

#include "explain/state.h"

ShownSystem shown_branch(const Derivation *stage, size_t index) {
    return (ShownSystem){derivation_branch(stage, index),
                         derivation_branch_count(stage) > 1 ? index + 1 : 0};
}

static OutlineStep step_to(const Page *page, const Derivation *stage) {
    const Derivation *earlier = derivation_earlier(stage);
    const Inference *inference = derivation_inference(stage);
    const ShownSystem current = shown_branch(stage, derivation_current(stage));
    OutlineStep step = {.number = derivation_length(stage),
                        .move = derivation_move(stage),
                        .rule = rule_text(derivation_move(stage).rule),
                        .branches_before = derivation_branch_count(earlier),
                        .branches_after = derivation_branch_count(stage)};
    step.valuation = valuation_text(page, inference, &step.gloss);
    if (!inference) {
        VEC_PUSH(page->arena, step.after, current);
        return step;
    }
    step.before = shown_branch(earlier, derivation_current(earlier));
    for (size_t n = 0; n < inference_count(inference); n++) {
        VEC_PUSH(page->arena, step.after, shown_branch(stage, derivation_current(earlier) + n));
    }
    if (current.system != step.after.items[0].system) {
        step.next = current;
    }
    return step;
}

Outline outline_of(const Page *page, const Derivation *derivation) {
    const Derivations stages = derivation_stages(page->arena, derivation);
    Outline outline = {.start = stages.items[0]};
    for (size_t n = 1; n < stages.count; n++) {
        VEC_PUSH(page->arena, outline.steps, step_to(page, stages.items[n]));
    }
    return outline;
}
