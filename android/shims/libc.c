// Stands in for Android's libc.so. Only what differs from glibc is here, and what the tests watch.
// All else falls through to glibc, whose structures on x86-64 are laid out as Android's are.

#include <stdatomic.h>
#include <stddef.h>

#include "knobs.h"

// These are declared by hand, since glibc's headers would declare the functions below differently.
int *__errno_location(void);
int __xpg_strerror_r(int code, char *text, size_t size);
long __sysconf(int name);
char *__realpath_chk(const char *path, char *resolved, size_t size);
void *__libc_malloc(size_t size);
void *__libc_calloc(size_t count, size_t size);
void *__libc_realloc(void *block, size_t size);
void *__libc_memalign(size_t alignment, size_t size);
void __libc_free(void *block);
size_t malloc_usable_size(void *block);
void *memset(void *block, int byte, size_t size);
int dprintf(int descriptor, const char *format, ...);
_Noreturn void abort(void);

enum { NO_MEMORY = 12, LONGEST_PATH = 4096, AUDIO_PRIORITY = -16, POISON = 0xDD };

int *__errno(void) { return __errno_location(); }

int __system_property_get(const char *name, char *value) {
    (void)name;
    *value = 0;
    return 0;
}

// glibc's function of this name returns a pointer.
int strerror_r(int code, char *text, size_t size) { return __xpg_strerror_r(code, text, size); }

// The two libraries number these differently.
long sysconf(int name) {
    enum { PAGESIZE = 39, PAGE_SIZE = 40, PROCESSORS_CONFIGURED = 96, PROCESSORS_ONLINE = 97 };
    enum { GLIBC_PAGESIZE = 30, GLIBC_PROCESSORS_CONFIGURED = 83, GLIBC_PROCESSORS_ONLINE = 84 };
    switch (name) {
    case PAGESIZE:
    case PAGE_SIZE:
        return __sysconf(GLIBC_PAGESIZE);
    case PROCESSORS_CONFIGURED:
        return __sysconf(GLIBC_PROCESSORS_CONFIGURED);
    case PROCESSORS_ONLINE:
        return __sysconf(GLIBC_PROCESSORS_ONLINE);
    default:
        dprintf(2, "sysconf(%d) needs translating in android/shims/libc.c\n", name);
        abort();
    }
}

// An Android app may raise a thread's priority, and a Linux program may not. So it is only counted.
int setpriority(int kind, unsigned who, int priority) {
    knobs[THREADS_AT_AUDIO_PRIORITY] += kind == 0 && who == 0 && priority == AUDIO_PRIORITY;
    return 0;
}

// Counts a block in, with a sign of 1, or out, with -1.
static void *counted(void *block, int sign) {
    knobs[HEAP_BYTES] += sign * (long long)malloc_usable_size(block);
    if (is_in_data_callback) {
        knobs[HEAP_CALLS_IN_CALLBACKS]++;
    }
    return block;
}

void *malloc(size_t size) { return counted(__libc_malloc(size), 1); }

void *calloc(size_t count, size_t size) { return counted(__libc_calloc(count, size), 1); }

void *realloc(void *block, size_t size) { return counted(__libc_realloc(counted(block, -1), size), 1); }

int posix_memalign(void **block, size_t alignment, size_t size) {
    *block = counted(__libc_memalign(alignment, size), 1);
    return *block ? 0 : NO_MEMORY;
}

// A block is overwritten first, so that using it afterwards crashes every time and not by chance.
void free(void *block) {
    if (block) {
        __libc_free(memset(counted(block, -1), POISON, malloc_usable_size(block)));
    }
}

// A caller without symbol versions would get glibc's oldest function, which allocates no result.
char *realpath(const char *path, char *resolved) {
    char *place = resolved ? resolved : counted(__libc_malloc(LONGEST_PATH), 1);
    char *result = __realpath_chk(path, place, LONGEST_PATH);
    if (!result && !resolved) {
        __libc_free(counted(place, -1));
    }
    return result;
}
