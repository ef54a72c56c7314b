/* An ordinary libxml2 program that counts elements and attributes. One changed call lets it read streams too.
 *
 *     cc count.c $(pkg-config --cflags --libs bimxml-sax) -o count
 *     ./count FILE
 *
 * A stream's schema is found in the stream itself or in a folder of BIMXML_PATH. */
#include <bimxml/sax.h>
#include <stdio.h>

typedef struct {
    long documents;
    long elements;
    long attributes;
} Counts;

static void on_document(void* counts) { ((Counts*)counts)->documents += 1; }

static void on_element(void* counts, const xmlChar* name, const xmlChar* prefix, const xmlChar* uri,
                       int namespace_count, const xmlChar** namespaces, int attribute_count, int defaulted,
                       const xmlChar** attributes) {
    (void)name, (void)prefix, (void)uri, (void)namespace_count, (void)namespaces, (void)defaulted, (void)attributes;
    ((Counts*)counts)->elements += 1;
    ((Counts*)counts)->attributes += attribute_count;
}

int main(int argc, char** argv) {
    xmlSAXHandler sax = {.initialized = XML_SAX2_MAGIC, .startDocument = on_document, .startElementNs = on_element};
    Counts counts = {0, 0, 0};
    if (argc != 2) {
        fputs("usage: count FILE\n", stderr);
        return 2;
    }
    if (bimxmlSAXUserParseFile(&sax, &counts, argv[1]) != 0) { /* was xmlSAXUserParseFile */
        fprintf(stderr, "%s: %s", argv[1], xmlGetLastError() ? xmlGetLastError()->message : "cannot be read\n");
        return 1;
    }
    printf("%ld documents, %ld elements, %ld attributes\n", counts.documents, counts.elements, counts.attributes);
    return 0;
}
