/* Feeds the reader from a GStreamer pipeline, and prints where each frame's boxes start without parsing a number.
 *
 *     cc appsink.c $(pkg-config --cflags --libs bimxml-sax gstreamer-app-1.0) -o appsink
 *     ./appsink camera.xsd 'filesrc location=a.ts ! tsdemux ! bimunpack ! appsink name=units sync=false'
 */
#include <bimxml/sax.h>
#include <gst/app/gstappsink.h>
#include <stdio.h>

static void on_start(void* unused) {
    int64_t time = 0;
    (void)unused;
    bimxmlGetTime(&time, NULL);
    printf("%.3f s:", (double)time / 1e9);
}

static void on_end(void* unused) {
    (void)unused;
    putchar('\n');
}

static void on_element(void* unused, const xmlChar* name, const xmlChar** attributes) {
    (void)unused, (void)attributes;
    if (xmlStrEqual(name, BAD_CAST "Label")) bimxmlSkipSubtree();
}

static void on_value(void* unused, const bimxmlValue* value) {
    (void)unused;
    if (value->type == BIMXML_VALUE_INTEGER && xmlStrEqual(value->localname, BAD_CAST "x")) {
        printf(" x=%lld", (long long)value->integer);
    }
}

static int push_sample(xmlParserCtxtPtr parser, GstSample* sample) {
    GstMapInfo map;
    int status = -1;
    if (gst_buffer_map(gst_sample_get_buffer(sample), &map, GST_MAP_READ)) {
        status = bimxmlParseChunk(parser, (const char*)map.data, (int)map.size, 0);
        gst_buffer_unmap(gst_sample_get_buffer(sample), &map);
    }
    gst_sample_unref(sample);
    return status;
}

static int report_failure(GstElement* pipeline) {
    GError* error = NULL;
    GstMessage* message = gst_bus_pop_filtered(GST_ELEMENT_BUS(pipeline), GST_MESSAGE_ERROR);
    if (message == NULL) return 0;
    gst_message_parse_error(message, &error, NULL);
    fprintf(stderr, "%s\n", error->message);
    g_error_free(error);
    gst_message_unref(message);
    return -1;
}

static int read_units(GstElement* pipeline, GstAppSink* sink) {
    xmlSAXHandler sax = {
        .startDocument = on_start, .endDocument = on_end, .startElement = on_element, .error = xmlParserError};
    xmlParserCtxtPtr parser = bimxmlCreatePushParserCtxt(&sax, NULL, NULL, 0, "appsink");
    int status = 0;
    gst_element_set_state(pipeline, GST_STATE_PLAYING);
    do {
        GstSample* sample = gst_app_sink_try_pull_sample(sink, 100 * GST_MSECOND);
        status = sample != NULL ? push_sample(parser, sample) : report_failure(pipeline);
    } while (status == 0 && !gst_app_sink_is_eos(sink));
    if (status == 0) status = bimxmlParseChunk(parser, NULL, 0, 1);
    gst_element_set_state(pipeline, GST_STATE_NULL);
    xmlFreeParserCtxt(parser);
    return status;
}

int main(int argc, char** argv) {
    GError* error = NULL;
    GstElement* pipeline = NULL;
    GstElement* sink = NULL;
    int status = 0;
    gst_init(&argc, &argv);
    if (argc != 3) {
        fputs("usage: appsink SCHEMA PIPELINE\n", stderr);
        return 2;
    }
    if (bimxmlAddSchema(argv[1]) != 0) return 1;
    bimxmlSetValueHandler(on_value, BIMXML_VALUES_ONLY);
    pipeline = gst_parse_launch_full(argv[2], NULL, GST_PARSE_FLAG_FATAL_ERRORS, &error);
    sink = GST_IS_BIN(pipeline) ? gst_bin_get_by_name(GST_BIN(pipeline), "units") : NULL;
    if (!GST_IS_APP_SINK(sink)) {
        fprintf(stderr, "%s\n", error != NULL ? error->message : "the pipeline needs an appsink named units");
        return 2;
    }
    status = read_units(pipeline, GST_APP_SINK(sink));
    gst_object_unref(sink);
    gst_object_unref(pipeline);
    return status == 0 ? 0 : 1;
}
