#include "graph/implication.h"

#include "graph/context.h"

bool proved_implication(Arena *arena, const Condition *premise, const Condition *conclusion,
                        Var free, ProofEffort effort) {
    Graph graph = graph_new(arena, free);
    Block block = {0};
    graph_add(&graph, &block, premise, free, true);
    graph_add(&graph, &block, conclusion, free, false);
    if (!graph_normalise(&graph, &block)) {
        return true;
    }
    Context *context = context_new(&graph, free);
    const ContextMark start = context_mark(context);
    context_add_block(context, &block);
    size_t quick = effort / 2;
    size_t thorough = effort;
    return context_refutes_quickly(context, start, (Reach){.depth = 3}, &quick) ||
           context_refutes(context, &thorough);
}
