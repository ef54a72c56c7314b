/* The header stands alone, as strict C99. */
#pragma GCC diagnostic error "-Wpedantic"
#pragma GCC diagnostic error "-Wstrict-prototypes"
#include <bimxml/sax.h>

int count_elements_in_c(const char* buffer, int size);

static void count(void* total, const xmlChar* name, const xmlChar** attributes) {
    (void)name;
    (void)attributes;
    ++*(int*)total;
}

int count_elements_in_c(const char* buffer, int size) {
    xmlSAXHandler sax = {.startElement = count};
    int total = 0;
    return bimxmlSAXUserParseMemory(&sax, &total, buffer, size) == 0 ? total : -1;
}
