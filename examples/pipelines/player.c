/* Plays a file, and prints its metadata in step with the picture.
 *
 *     bimxml-player [--xml] [--headless] FILE
 */
#include <gst/gst.h>
#include <stdio.h>
#include <string.h>

static gboolean print_xml;
static gboolean headless;

/* playbin makes the decoder by itself. It always gives text, and posts the documents when asked. */
static void set_up_element(GstElement* player, GstElement* element, gpointer unused) {
    GstElementFactory* factory = gst_element_get_factory(element);
    const gchar* name = factory != NULL ? GST_OBJECT_NAME(factory) : "";
    (void)player;
    (void)unused;
    if (g_str_equal(name, "bimdec") || g_str_equal(name, "xeusdec")) g_object_set(element, "post-messages", TRUE, NULL);
}

static void print_at(GstClockTime time, const gchar* text, gsize size) {
    printf("%2u:%06.3f  %.*s\n", (guint)(time / (60 * GST_SECOND)), (double)(time % (60 * GST_SECOND)) / GST_SECOND,
           (int)size, text);
    fflush(stdout);
}

/* The text sink waits for the clock, so this runs when the text is due. */
static void print_text(GstElement* sink, GstBuffer* buffer, GstPad* pad, GstBus* documents) {
    GstEvent* event = gst_pad_get_sticky_event(pad, GST_EVENT_SEGMENT, 0);
    const GstSegment* segment = NULL;
    GstMapInfo text;
    (void)sink;
    gst_event_parse_segment(event, &segment);
    const GstClockTime time = gst_segment_to_stream_time(segment, GST_FORMAT_TIME, MAX(buffer->pts, segment->start));
    gst_event_unref(event);

    GstMessage* message = print_xml ? gst_bus_pop(documents) : NULL;
    if (message != NULL) {
        const gchar* xml = gst_structure_get_string(gst_message_get_structure(message), "xml");
        print_at(time, xml, strlen(xml));
        gst_message_unref(message);
    } else if (gst_buffer_map(buffer, &text, GST_MAP_READ)) {
        print_at(time, (const gchar*)text.data, text.size);
        gst_buffer_unmap(buffer, &text);
    }
}

/* Documents are decoded ahead of their time, and wait in a bus of their own until their text is due. */
static void keep_document(GstBus* bus, GstMessage* message, GstBus* documents) {
    (void)bus;
    if (gst_message_has_name(message, "bimxml-document")) gst_bus_post(documents, gst_message_copy(message));
}

static int play(const gchar* uri) {
    GstElement* player = gst_object_ref_sink(gst_element_factory_make_full("playbin", "uri", uri, NULL));
    GstElement* text_sink = gst_element_factory_make_full("fakesink", "signal-handoffs", TRUE, "sync", TRUE, NULL);
    GstBus* bus = gst_element_get_bus(player);
    GstBus* documents = gst_bus_new();

    g_signal_connect(text_sink, "handoff", G_CALLBACK(print_text), documents);
    g_object_set(player, "text-sink", text_sink, NULL);
    if (headless) {
        g_object_set(player, "video-sink", gst_element_factory_make_full("fakesink", "sync", TRUE, NULL), "audio-sink",
                     gst_element_factory_make_full("fakesink", "sync", TRUE, NULL), NULL);
    }
    if (print_xml) {
        g_signal_connect(player, "element-setup", G_CALLBACK(set_up_element), NULL);
        gst_bus_enable_sync_message_emission(bus);
        g_signal_connect(bus, "sync-message::element", G_CALLBACK(keep_document), documents);
    }

    gst_element_set_state(player, GST_STATE_PLAYING);
    GstMessage* end = gst_bus_timed_pop_filtered(bus, GST_CLOCK_TIME_NONE, GST_MESSAGE_EOS | GST_MESSAGE_ERROR);
    const gboolean failed = GST_MESSAGE_TYPE(end) == GST_MESSAGE_ERROR;
    if (failed) {
        GError* error = NULL;
        gst_message_parse_error(end, &error, NULL);
        g_printerr("%s: %s\n", uri, error->message);
        g_error_free(error);
    }
    gst_message_unref(end);
    gst_element_set_state(player, GST_STATE_NULL);
    gst_object_unref(documents);
    gst_object_unref(bus);
    gst_object_unref(player);
    return failed ? 1 : 0;
}

int main(int argc, char** argv) {
    const GOptionEntry entries[] = {
        {"xml", 0, 0, G_OPTION_ARG_NONE, &print_xml, "Print whole documents instead of their digests", NULL},
        {"headless", 0, 0, G_OPTION_ARG_NONE, &headless, "Show no picture and play no sound", NULL},
        {NULL, 0, 0, G_OPTION_ARG_NONE, NULL, NULL, NULL},
    };
    GOptionContext* options = g_option_context_new("FILE");
    g_option_context_add_main_entries(options, entries, NULL);
    g_option_context_add_group(options, gst_init_get_option_group());
    const gboolean understood = g_option_context_parse(options, &argc, &argv, NULL) && argc == 2;
    g_option_context_free(options);
    if (!understood) {
        g_printerr("usage: bimxml-player [--xml] [--headless] FILE\n");
        return 2;
    }
    gchar* uri = gst_uri_is_valid(argv[1]) ? g_strdup(argv[1]) : gst_filename_to_uri(argv[1], NULL);
    const int status = play(uri);
    g_free(uri);
    return status;
}
