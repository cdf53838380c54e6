/* Measures a built sqema from outside: start-up, throughput, classes, proofs, witnesses, growth and
 * memory. With --sessions it prints seeded sessions instead, to compare two builds on. */
#include "base/store.h"
#include "tests/bench/families.h"
#include "tests/support/sessions.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { REPEATS = 5, STARTS = 200, LIST = 10000, LONG_LIST = 1000000, SMALL = 30, LARGE = 300 };

typedef struct {
    Store store;
    const char *program;
    const char *option, *logic; /* further ones, or NULL; the second only with the first */
    FILE *list, *results;
} Bench;

typedef struct {
    double seconds, megabytes;
} Measure;

static void require(bool holds, const char *what) {
    if (!holds) {
        (void)fprintf(stderr, "bench: %s\n", what);
        exit(EXIT_FAILURE);
    }
}

static void empty(FILE *file) {
    rewind(file);
    require(ftruncate(fileno(file), 0) == 0, "cannot write a temporary file");
}

static Measure run_once(const Bench *bench, bool keep_results) {
    rewind(bench->list);
    empty(bench->results);
    lseek(fileno(bench->list), 0, SEEK_SET);
    lseek(fileno(bench->results), 0, SEEK_SET);
    const double start = budget_clock();
    const pid_t child = fork();
    if (child == 0) {
        dup2(fileno(bench->list), STDIN_FILENO);
        dup2(keep_results ? fileno(bench->results) : open("/dev/null", O_WRONLY), STDOUT_FILENO);
        dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
        execl(bench->program, bench->program, "--json", "--batch", "-", bench->option, bench->logic,
              (char *)NULL);
        _exit(2);
    }
    int status = 0;
    struct rusage usage;
    require(wait4(child, &status, 0, &usage) == child && WIFEXITED(status) &&
                WEXITSTATUS(status) < 2,
            "the program failed");
    return (Measure){budget_clock() - start, (double)usage.ru_maxrss / 1024};
}

static double best_of(const Bench *bench, size_t runs) {
    double best = run_once(bench, true).seconds;
    while (--runs) {
        const double seconds = run_once(bench, true).seconds;
        best = seconds < best ? seconds : best;
    }
    return best;
}

static size_t count_results(const Bench *bench, const char *part) {
    char *line = NULL;
    size_t room = 0;
    size_t count = 0;
    require(fseek(bench->results, 0, SEEK_END) == 0, "cannot read the results");
    for (rewind(bench->results); getline(&line, &room, bench->results) > 0;) {
        count += strstr(line, part) != NULL;
    }
    free(line);
    return count;
}

static void add_line(const Bench *bench, const char *formula) {
    require(fprintf(bench->list, "%s\n", formula) > 0, "cannot write a temporary file");
}

/* Members of the family; or, with a size, arbitrary formulas. */
static void write_list(Bench *bench, Family family, size_t size, size_t count) {
    Generator generator = {&bench->store.arena, 1, LANGUAGE_BASIC, 0};
    empty(bench->list);
    for (size_t n = 0; n < count; n++) {
        const StoreMark mark = store_mark(&bench->store);
        generator.variables = 1 + n % 3;
        add_line(bench,
                 size ? random_formula(&generator, size) : random_member(&generator, family));
        store_rewind(&bench->store, mark);
    }
}

static void measure_lists(Bench *bench) {
    static const struct {
        const char *name;
        Family family;
        size_t size;
    } lists[] = {{"Sahlqvist", FAMILY_SAHLQVIST, 0},
                 {"inductive", FAMILY_INDUCTIVE, 0},
                 {"regular", FAMILY_REGULAR, 0},
                 {"arbitrary", FAMILY_REGULAR, 12}};
    printf("\n%-10s %10s %12s %9s %6s\n", "list", "per second", "first-order", "fixpoint", "stuck");
    for (size_t n = 0; n < COUNT_OF(lists); n++) {
        write_list(bench, lists[n].family, lists[n].size, LIST);
        const double rate = LIST / best_of(bench, 2);
        printf("%-10s %10.0f %12zu %9zu %6zu\n", lists[n].name, rate,
               count_results(bench, "\"first-order\""), count_results(bench, "\"fixpoint\""),
               count_results(bench, "\"stuck\""));
    }
}

/* Work that is done only on request: on one axiom, and on a list. The results with `mark` in them
 * are counted. */
static void measure_requests(Bench *bench) {
    static const struct {
        const char *name, *option, *axiom;
        size_t size, count;
        const char *mark, *meaning;
    } requests[] = {
        {"class S4", "--assume=S4", "[]<>p -> <>[]p", 12, 1000, "\"first-order\"", "first-order"},
        {"proof", "--proof", "<>[]p -> []<>p", 0, 200, "few enough steps", "too long to tell"},
        {"witness", "--why", "[]<>p -> <>[]p", 12, 100, "\"witness\":{", "with a witness"}};
    printf("\n%-10s %-14s %7s %10s\n", "request", "axiom", "ms", "per second");
    for (size_t n = 0; n < COUNT_OF(requests); n++) {
        bench->option = requests[n].option;
        empty(bench->list);
        add_line(bench, requests[n].axiom);
        const double seconds = best_of(bench, REPEATS);
        write_list(bench, FAMILY_INDUCTIVE, requests[n].size, requests[n].count);
        const double rate = (double)requests[n].count / best_of(bench, 2);
        printf("%-10s %-14s %7.1f %10.1f  %zu of %zu %s\n", requests[n].name, requests[n].axiom,
               1e3 * seconds, rate, count_results(bench, requests[n].mark), requests[n].count,
               requests[n].meaning);
    }
    bench->option = NULL;
}

static void measure_growth(Bench *bench) {
    static const char *const names[] = {[GROWTH_DEEP] = "deep",
                                        [GROWTH_WIDE] = "wide",
                                        [GROWTH_CHAIN] = "chain",
                                        [GROWTH_MANY] = "many",
                                        [GROWTH_HOPELESS] = "hopeless"};
    printf("\n%-10s %7s%d %7s%d %7s\n", "family", "ms at ", SMALL, "ms at ", LARGE, "ratio");
    for (Growth growth = 0; growth <= GROWTH_HOPELESS; growth++) {
        double seconds[2];
        for (size_t large = 0; large < 2; large++) {
            empty(bench->list);
            add_line(bench, scaled_formula(&bench->store.arena, growth, large ? LARGE : SMALL));
            seconds[large] = best_of(bench, REPEATS);
            require(count_results(bench,
                                  growth == GROWTH_HOPELESS ? "\"stuck\"" : "\"first-order\"") == 1,
                    "a scaled formula has the wrong status");
        }
        printf("%-10s %9.1f %10.1f %7.1f\n", names[growth], 1e3 * seconds[0], 1e3 * seconds[1],
               seconds[1] / seconds[0]);
    }
}

/* The time for one line, whose result must have the mark. */
static double time_of(Bench *bench, const char *option, const char *logic, const char *line,
                      const char *mark) {
    bench->option = option;
    bench->logic = logic;
    empty(bench->list);
    add_line(bench, line);
    const double seconds = best_of(bench, 2);
    require(count_results(bench, mark) == 1, "a line has the wrong result");
    bench->option = bench->logic = NULL;
    return 1e3 * seconds;
}

static void measure_verdicts(Bench *bench) {
    Arena *arena = &bench->store.arena;
    const struct {
        const char *name, *formula, *mark;
    } lines[] = {{"branching 12", branching_formula(arena, 12), "\"valid\":false"},
                 {"pigeons 8", pigeon_formula(arena, 8, true), "\"valid\":true"},
                 {"roomy 16", pigeon_formula(arena, 16, false), "\"valid\":false"},
                 {"path 500", path_formula(arena, 500), "\"valid\":false"}};
    printf("\n%-14s %8s %8s\n", "--valid", "ms in K", "in K4");
    for (size_t n = 0; n < COUNT_OF(lines); n++) {
        const double in_k =
            time_of(bench, "--valid", "--assume=K", lines[n].formula, lines[n].mark);
        const double in_k4 =
            time_of(bench, "--valid", "--assume=K4", lines[n].formula, lines[n].mark);
        printf("%-14s %8.1f %8.1f\n", lines[n].name, in_k, in_k4);
    }
}

static void measure_solutions(Bench *bench) {
    enum { FEW = 10, MANY = 100 };
    Arena *arena = &bench->store.arena;
    printf("\n%-10s %12s %7s%d %7s%d\n", "request", "textbook ms", "ms at ", FEW, "ms at ", MANY);
    const char *const theorems[] = {"[]p & <>q -> <>([]p & q)", transitive_formula(arena, FEW),
                                    transitive_formula(arena, MANY)};
    const char *const classes[] = {"confluent", shortcut_sentence(arena, FEW),
                                   shortcut_sentence(arena, MANY)};
    double derived[3];
    double defined[3];
    for (size_t n = 0; n < COUNT_OF(theorems); n++) {
        derived[n] = time_of(bench, "--derive", "--assume=K4", theorems[n], "\"hilbert\":[");
        defined[n] = time_of(bench, "--define", NULL, classes[n], "\"definable\":true");
    }
    printf("%-10s %12.1f %9.1f %10.1f\n", "derive", derived[0], derived[1], derived[2]);
    printf("%-10s %12.1f %9.1f %10.1f\n", "define", defined[0], defined[1], defined[2]);
}

static void measure(void *data) {
    Bench *bench = data;
    add_line(bench, "[]p -> p");
    double total = 0;
    for (size_t n = 0; n < STARTS; n++) {
        total += run_once(bench, false).seconds;
    }
    printf("start, solve one formula and exit: %.1f ms\n", 1e3 * total / STARTS);
    measure_lists(bench);
    measure_requests(bench);
    measure_growth(bench);
    measure_verdicts(bench);
    measure_solutions(bench);
    write_list(bench, FAMILY_INDUCTIVE, 0, LONG_LIST);
    const Measure whole = run_once(bench, false);
    printf("\n%d inductive formulas: %.0f s, at most %.0f MB\n", LONG_LIST, whole.seconds,
           whole.megabytes);
}

typedef struct {
    Store store;
    size_t count;
    uint64_t seed;
} Sessions;

static void print_sessions(void *data) {
    enum { LINES = 12 };
    Sessions *sessions = data;
    Generator generator = {.arena = &sessions->store.arena, .seed = sessions->seed};
    for (size_t n = 0; n < sessions->count; n++) {
        for (size_t place = 0; place < LINES; place++) {
            puts(random_line(&generator, place));
        }
        puts("");
    }
}

static Limit run_sessions(const char *count, const char *seed) {
    Sessions sessions = {.count = strtoul(count, NULL, 10), .seed = strtoull(seed, NULL, 10)};
    store_init(&sessions.store);
    const Limit limit = budget_run(&sessions.store.budget, print_sessions, &sessions);
    store_free(&sessions.store);
    return limit;
}

int main(int count, char **arguments) {
    if (count == 4 && strcmp(arguments[1], "--sessions") == 0) {
        return run_sessions(arguments[2], arguments[3]) == LIMIT_NONE ? EXIT_SUCCESS : EXIT_FAILURE;
    }
    require(count == 2, "give the path of the program, or --sessions COUNT SEED");
    Bench bench = {.program = arguments[1], .list = tmpfile(), .results = tmpfile()};
    require(bench.list && bench.results, "cannot make a temporary file");
    store_init(&bench.store);
    const Limit limit = budget_run(&bench.store.budget, measure, &bench);
    store_free(&bench.store);
    return limit == LIMIT_NONE ? EXIT_SUCCESS : EXIT_FAILURE;
}
