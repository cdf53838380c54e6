/* Keeps what is assumed. */
#include "base/insist.h"
#include "graph/known.h"

Context *context_new(Graph *graph, Var free) {
    Context *context = NEW(graph->arena, Context);
    context->arena = graph->arena;
    context->values = arena_take(graph->arena, graph->vars.count * sizeof(Var));
    for (Var var = 0; var < graph->vars.count; var++) {
        context->values[var] = var;
    }
    for (Var var = 0; var < free; var++) {
        context_add_world(context, var);
    }
    return context;
}

ContextMark context_mark(const Context *context) {
    return (ContextMark){context->facts.count, context->cells.count, context->denials.count,
                         context->worlds.count, context->merges.count};
}

void context_rewind(Context *context, ContextMark mark) {
    context->facts.count = mark.facts;
    context->cells.count = mark.cells;
    context->denials.count = mark.denials;
    context->worlds.count = mark.worlds;
    context->merges.count = mark.merges;
}

void context_add_world(Context *context, Var var) {
    VEC_PUSH(context->arena, context->worlds, var);
}

static inline void index_add(FactIndex *index, size_t fact, Var world) {
    index->facts[index->buckets[fact]] &= ~((uint64_t)1 << fact);
    index->buckets[fact] = bucket_of(world);
    index->facts[index->buckets[fact]] |= (uint64_t)1 << fact;
}

void context_add_fact(Context *context, const Atom *atom) {
    if (atom->kind == C_EQUAL) {
        const Merge merge = {value_of(context, atom->args[1]), value_of(context, atom->args[0])};
        VEC_PUSH(context->arena, context->merges, merge);
        return;
    }
    const Var source = context->values[atom->args[0]];
    const Var target = context->values[atom->args[atom->arity - 1]];
    if (context->facts.count < INDEXED_FACTS) {
        index_add(&context->sources, context->facts.count, source);
        index_add(&context->targets, context->facts.count, target);
    }
    VEC_PUSH(context->arena, context->facts,
             (KnownAtom){atom->key, atom->kind, atom->steps, atom->set, source, target,
                         context->cells.count});
    for (size_t n = 1; n + 1 < atom->arity; n++) {
        VEC_PUSH(context->arena, context->cells, context->values[atom->args[n]]);
    }
}

void context_add_denial(Context *context, const Block *block) {
    VEC_PUSH(context->arena, context->denials, (Denial){block, context->active, false});
}

void context_add_block(Context *context, const Block *block) {
    for (size_t n = 0; n < block->vars.count; n++) {
        context_add_world(context, block->vars.items[n]);
    }
    for (size_t n = 0; n < block->atoms.count; n++) {
        context_add_fact(context, &block->atoms.items[n]);
    }
    for (size_t n = 0; n < block->denials.count; n++) {
        context_add_denial(context, block->denials.items[n]);
    }
}

void context_set_aside(Context *context, size_t denial, bool aside) {
    insist(denial < context->denials.count);
    context->denials.items[denial].aside = aside;
}

bool context_knows(const Context *context, const Atom *atom) {
    const Var source = value_of(context, atom->args[0]);
    const Var target = value_of(context, atom->args[atom->arity - 1]);
    bool known = is_reflexive_case(context, atom);
    if (atom->kind == C_EQUAL) {
        return known;
    }
    for (size_t n = context->facts.count; !known && n-- > 0;) {
        const KnownAtom *fact = &context->facts.items[n];
        known = merged(context, fact->target) == target &&
                merged(context, fact->source) == source && can_serve(fact, atom);
        for (size_t k = 1; known && k + 1 < atom->arity; k++) {
            known = merged(context, context->cells.items[fact->middle + k - 1]) ==
                    value_of(context, atom->args[k]);
        }
    }
    return known;
}

bool context_may_lead_from(const Context *context, Var var) {
    bool found = context->merges.count > 0;
    for (size_t n = context->facts.count; !found && n-- > 0;) {
        found = context->facts.items[n].source == var;
    }
    return found;
}
