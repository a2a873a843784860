/* cmocka, with the headers that it needs before it. */
#ifndef SUPPORT_CHECK_H
#define SUPPORT_CHECK_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

/* A failed assertion does not return, which cmocka does not tell the static analyser. */
#ifdef __clang_analyzer__
#undef assert_true
#undef assert_non_null
#undef fail
#define assert_true(condition) ((condition) ? (void)0 : __builtin_unreachable())
#define assert_non_null(pointer) assert_true(pointer)
#define fail() __builtin_unreachable()
#endif

#endif
