/* The model that the prover's search has found, as a frame of the class. */
#include "decide/state.h"

static bool add_edge(bool *edge) {
    const bool news = !*edge;
    *edge = true;
    return news;
}

/* Adds the edges that B, 4 and 5 ask for because of x → y. */
static bool close_edge(bool *edges, size_t size, TraitSet traits, size_t x, size_t y) {
    bool grew = traits & AXIOM_B && add_edge(&edges[y * size + x]);
    for (size_t z = 0; z < size; z++) {
        if (traits & AXIOM_4 && edges[y * size + z]) {
            grew |= add_edge(&edges[x * size + z]);
        }
        if (traits & AXIOM_5 && edges[x * size + z]) {
            grew |= add_edge(&edges[y * size + z]);
        }
    }
    return grew;
}

static void close_relation(bool *edges, size_t size, TraitSet traits) {
    for (size_t x = 0; traits & AXIOM_T && x < size; x++) {
        edges[x * size + x] = true;
    }
    bool grew = traits & (AXIOM_B | AXIOM_4 | AXIOM_5);
    while (grew) {
        grew = false;
        for (size_t edge = 0; edge < size * size; edge++) {
            grew |= edges[edge] && close_edge(edges, size, traits, edge / size, edge % size);
        }
    }
}

typedef struct {
    size_t places[MAX_WORLDS];
    size_t count;
} Reached;

/* Its count if the place is not there. */
static size_t world_at(const Reached *reached, size_t place) {
    size_t world = 0;
    while (world < reached->count && reached->places[world] != place) {
        world++;
    }
    return world;
}

static bool reach_all(const Prover *prover, Reached *reached) {
    for (size_t world = 0; world < reached->count; world++) {
        const Content *content = prover->worlds.items[reached->places[world]].content;
        if (!content) {
            return false;
        }
        for (size_t n = 0; n < content->successors.count; n++) {
            const size_t place = content->successors.items[n].place;
            if (world_at(reached, place) < reached->count) {
                continue;
            }
            if (reached->count == MAX_WORLDS) {
                return false;
            }
            reached->places[reached->count++] = place;
        }
    }
    return true;
}

static void add_world(Model *model, const Reached *reached, size_t world, const Content *content) {
    const Frame *frame = model->frame;
    for (size_t n = 0; n < content->successors.count; n++) {
        const Successor successor = content->successors.items[n];
        const Relation *relation = signature_find(&frame->signature, successor.relation);
        if (relation) {
            frame->tuples[relation - frame->signature.items]
                         [world * frame->worlds + world_at(reached, successor.place)] = true;
        }
    }
    for (size_t n = 0; n < model->valuation.count; n++) {
        Assignment *assignment = &model->valuation.items[n];
        for (size_t k = 0; k < content->true_atoms.count; k++) {
            assignment->worlds |= (Worlds)(content->true_atoms.items[k] == assignment->atom)
                                  << world;
        }
    }
}

const Model *prover_model(const Prover *prover, Signature signature, const Formula *formula) {
    Arena *arena = &prover->store->arena;
    Reached reached = {.count = 1};
    if (!reach_all(prover, &reached)) {
        return NULL;
    }
    Model *model = NEW(arena, Model);
    model->frame = frame_new(arena, signature, reached.count);
    for (size_t n = 0; n < formula->atom_count; n++) {
        VEC_PUSH(arena, model->valuation, (Assignment){formula->atoms[n].symbol, 0});
    }
    for (size_t world = 0; world < reached.count; world++) {
        add_world(model, &reached, world, prover->worlds.items[reached.places[world]].content);
    }
    for (size_t n = 0; n < signature.count; n++) {
        close_relation(model->frame->tuples[n], reached.count,
                       traits_of(prover->traits, signature.items[n].symbol));
    }
    return model;
}
