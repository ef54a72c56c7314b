/* Reading bimxml streams through libxml2's interfaces. Link with `pkg-config --cflags --libs bimxml-sax`. */
#ifndef BIMXML_SAX_H
#define BIMXML_SAX_H

#include <libxml/parser.h>
#include <stddef.h>
#include <stdint.h>

#if defined(__GNUC__)
#define BIMXML_SAX_API __attribute__((visibility("default")))
#else
#define BIMXML_SAX_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Twins of libxml2's calls, with its arguments, results and ways of reporting errors.
 *
 * Each reads a stream in any native format, and hands text to libxml2. A stream gives startDocument to endDocument for
 * each of its documents, and the calls that return a tree return the last. `encoding` applies to text alone. */

BIMXML_SAX_API int bimxmlSAXUserParseMemory(xmlSAXHandlerPtr sax, void* user_data, const char* buffer, int size);
BIMXML_SAX_API int bimxmlSAXUserParseFile(xmlSAXHandlerPtr sax, void* user_data, const char* filename);
BIMXML_SAX_API xmlDocPtr bimxmlReadMemory(const char* buffer, int size, const char* URL, const char* encoding,
                                          int options);
BIMXML_SAX_API xmlDocPtr bimxmlReadFile(const char* filename, const char* encoding, int options);
BIMXML_SAX_API xmlDocPtr bimxmlCtxtReadMemory(xmlParserCtxtPtr ctxt, const char* buffer, int size, const char* URL,
                                              const char* encoding, int options);

/* Free the context with xmlFreeParserCtxt. A document is reported as soon as its unit is whole. When the next starts,
 * ctxt->myDoc is freed; to keep a tree, take it in endDocument and set ctxt->myDoc to NULL. */
BIMXML_SAX_API xmlParserCtxtPtr bimxmlCreatePushParserCtxt(xmlSAXHandlerPtr sax, void* user_data, const char* chunk,
                                                           int size, const char* filename);
BIMXML_SAX_API int bimxmlParseChunk(xmlParserCtxtPtr ctxt, const char* chunk, int size, int terminate);

/* Lets libxml2's own calls, and libraries built on them, open local files that hold a stream. They get its last
 * document as text. Call it once, before other threads use libxml2. Returns 0, or -1 if libxml2's table is full. */
BIMXML_SAX_API int bimxmlRegisterInputCallbacks(void);

/* ---- Settings of the process. Any thread may call these at any time; parsing that has begun may not see the change.
 *
 * They return 0, or -1 after reporting the cause to libxml2's error handler and xmlGetLastError().
 * Schemas, sheets and models are also found in the stream itself, in BIMXML_PATH and in the XDG data folders. */

/* An XSD or a compiled schema. */
BIMXML_SAX_API int bimxmlAddSchema(const char* path);
/* An XML catalog for the imports of the XSDs that are added after it. */
BIMXML_SAX_API int bimxmlAddCatalog(const char* path);
BIMXML_SAX_API int bimxmlAddSheet(const char* path);
BIMXML_SAX_API int bimxmlAddModel(const char* path);
/* The secret of protected archives. It replaces the one before. */
BIMXML_SAX_API int bimxmlSetKeyFile(const char* path);
/* `name` is "max_depth", "max_document_size", "max_unit_size" or "max_model_memory". */
BIMXML_SAX_API int bimxmlSetLimit(const char* name, uint64_t value);

/* Forgets all settings, and frees what the calling thread keeps for reuse. Other threads free theirs when they end. */
BIMXML_SAX_API void bimxmlCleanup(void);

/* ---- Settings of the calling thread. A push context keeps those that held when it got its first byte. */

typedef enum {
    BIMXML_FORMAT_AUTO = 0, /* native streams and text */
    BIMXML_FORMAT_ISO = 1   /* those, and whatever else comes is standard BiM, for a schema that was added */
} bimxmlFormat;

/* Returns 0, or -1 if `format` is unknown. */
BIMXML_SAX_API int bimxmlSetFormat(bimxmlFormat format);

/* Later releases may add types. */
typedef enum {
    BIMXML_VALUE_BOOLEAN = 1,  /* integer: 0 or 1 */
    BIMXML_VALUE_INTEGER = 2,  /* integer, and real */
    BIMXML_VALUE_REAL = 3,     /* real */
    BIMXML_VALUE_TIME = 4,     /* integer: nanoseconds since 1970 UTC, or for an xs:time since midnight */
    BIMXML_VALUE_DURATION = 5, /* integer: nanoseconds */
    BIMXML_VALUE_NUMBERS = 6,  /* numbers and count */
    BIMXML_VALUE_PATH = 7      /* SVG path data: commands, and their arguments in numbers and count */
} bimxmlValueType;

/* Valid during the callback. Later releases may add members at the end. */
typedef struct {
    bimxmlValueType type;
    int is_attribute;         /* else it is an element's content */
    const xmlChar* localname; /* of the attribute or the element */
    const xmlChar* prefix;
    const xmlChar* URI;
    int64_t integer;
    double real;
    const double* numbers;
    size_t count;
    const char* commands; /* one letter for each segment, or a length's unit; NUL-terminated */
} bimxmlValue;

/* `ctx` is what the SAX callbacks get. */
typedef void (*bimxmlValueFunc)(void* ctx, const bimxmlValue* value);

/* Values that reach the callback are left out of the attributes and characters, so their text need not be made. */
#define BIMXML_VALUES_ONLY 1

/* Hands over, converted, each value to which a stream's schema or sheet gives a type: attributes just after their
 * element's start, and content just before its characters. NULL turns that off. Returns 0, or -1 for unknown flags. */
BIMXML_SAX_API int bimxmlSetValueHandler(bimxmlValueFunc handler, int flags);

/* ---- For use inside a callback. They concern the parse that made the call. */

/* The current document's time and duration in nanoseconds, or -1 for what it lacks. Either pointer may be NULL.
 * Returns 0 if there is a time, else -1. */
BIMXML_SAX_API int bimxmlGetTime(int64_t* time, int64_t* duration);

/* Passes over the rest of the innermost open element, so that its end is the next event. It works on text too.
 * Returns 0, or -1 outside a callback and within the text of an entity. */
BIMXML_SAX_API int bimxmlSkipSubtree(void);

#ifdef __cplusplus
}
#endif

#endif
