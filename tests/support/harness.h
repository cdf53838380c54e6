/* Tests register themselves. Each runs in a process, a store and an empty folder of its own. */
#ifndef SQEMA_TESTS_HARNESS_H
#define SQEMA_TESTS_HARNESS_H

#include "base/store.h"
#include "base/text.h"
#include "base/vector.h"

#include <check.h>

typedef struct Test {
    const TTest *check;
    size_t cases;
    const char *program; /* that it needs; without it the test is skipped */
    struct Test *next;
} Test;

typedef void TestBody(Store *store, size_t index);

void test_register(Test *test);
void test_run(TestBody *body, size_t index);

/* The body has `store`, and the `index` of its case. */
#define TEST_WITH(name, count, needed)                               \
    static TestBody name##_body;                                     \
    START_TEST(name) {                                               \
        test_run(name##_body, (size_t)_i);                           \
    }                                                                \
    END_TEST                                                         \
    __attribute__((constructor)) static void name##_register(void) { \
        static Test test;                                            \
        test = (Test){name, count, needed, NULL};                    \
        test_register(&test);                                        \
    }                                                                \
    static void name##_body(Store *store __attribute__((unused)),    \
                            size_t index __attribute__((unused)))

#define TEST(name) TEST_WITH(name, 1, NULL)
#define TEST_EACH(name, cases) TEST_WITH(name, COUNT_OF(cases), NULL)

#define ASSERT_HAS(text, part) assert_has(text, part, __FILE__, __LINE__)
void assert_has(const char *text, const char *part, const char *file, int line);

/* The program under test, and a file of the source tree. */
const char *program_path(void);
const char *source_path(Store *store, const char *name);

/* The paths of the source tree that match a pattern of the shell. */
Strings files_matching(Store *store, const char *pattern);

const char *read_file(Store *store, const char *path);
void write_file(const char *path, const char *text);

#endif
