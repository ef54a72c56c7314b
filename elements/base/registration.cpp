#include "base/registration.hpp"

#include "base/log.hpp"

namespace bimxml::gst {
namespace {

// Lives as long as its type, which is for ever.
struct Description {
    ElementInfo info;
    Specs specs;
};

struct Shell {
    explicit Shell(const Description& given) : description(given), properties(given.specs) {}

    std::shared_ptr<Element> running() {
        const std::lock_guard lock(mutex);
        return element;
    }

    void replace(std::shared_ptr<Element> next) {
        const std::lock_guard lock(mutex);
        element.swap(next);
    }

    const Description& description;
    Properties properties;
    GstPad* first_pad = nullptr;
    std::vector<GstPad*> passing_pads;
    std::mutex mutex;
    std::shared_ptr<Element> element;
};

struct Instance {
    GstElement parent;
    Shell* shell;
};

struct Class {
    GstElementClass parent;
    const Description* description;
};

Shell& shell_of(void* object) { return *static_cast<Instance*>(object)->shell; }
GstElementClass* base_class() { return static_cast<GstElementClass*>(g_type_class_peek(GST_TYPE_ELEMENT)); }

GstFlowReturn on_chain(GstPad* pad, GstObject* parent, GstBuffer* given) {
    BufferPtr buffer(given);
    log(GST_LEVEL_LOG, pad, "takes", given);
    Shell& shell = shell_of(parent);
    const std::shared_ptr<Element> element = shell.running();
    if (!element) return GST_FLOW_FLUSHING;
    GstFlowReturn flow = GST_FLOW_ERROR;
    guarded(element->element(), [&] {
        if (pad == shell.first_pad) element->apply_changes();
        flow = element->chain(pad, std::move(buffer));
    });
    return flow;
}

gboolean on_event(GstPad* pad, GstObject* parent, GstEvent* given) {
    log(GST_LEVEL_DEBUG, pad, "takes", given);
    const std::shared_ptr<Element> element = shell_of(parent).running();
    if (!element) return gst_pad_event_default(pad, parent, given);
    EventPtr event(given);
    bool handled = false;
    guarded(element->element(), [&] { handled = element->event(pad, std::move(event)); });
    return static_cast<gboolean>(handled);
}

bool is_left_to_others(GstPad* pad, GstObject* parent, GstQuery* query) {
    const auto claims = shell_of(parent).description.info.claims;
    if (claims == nullptr || GST_QUERY_TYPE(query) != GST_QUERY_ACCEPT_CAPS || !GST_PAD_IS_SINK(pad)) return false;
    GstCaps* caps = nullptr;
    gst_query_parse_accept_caps(query, &caps);
    return is_autoplugged(GST_ELEMENT_CAST(parent)) && !claims(pad, caps);
}

gboolean on_query(GstPad* pad, GstObject* parent, GstQuery* query) {
    bool handled = true;
    const bool safe = guarded(GST_ELEMENT_CAST(parent), [&] {
        if (is_left_to_others(pad, parent, query)) {
            gst_query_set_accept_caps_result(query, FALSE);
        } else if (const std::shared_ptr<Element> element = shell_of(parent).running()) {
            handled = element->query(pad, query);
        } else {
            handled = gst_pad_query_default(pad, parent, query) != FALSE;
        }
    });
    return static_cast<gboolean>(safe && handled);
}

gboolean on_activate(GstPad* pad, GstObject* parent) {
    const std::shared_ptr<Element> element = shell_of(parent).running();
    if (element && element->wants_to_pull() && gst_pad_activate_mode(pad, GST_PAD_MODE_PULL, TRUE) != FALSE)
        return TRUE;
    return gst_pad_activate_mode(pad, GST_PAD_MODE_PUSH, TRUE);
}

GstIterator* on_iterate_links(GstPad* pad, GstObject* parent) {
    const std::vector<GstPad*>& pair = shell_of(parent).passing_pads;
    GValue other = G_VALUE_INIT;
    g_value_set_object(g_value_init(&other, GST_TYPE_PAD), pad == pair.front() ? pair.back() : pair.front());
    GstIterator* links = gst_iterator_new_single(GST_TYPE_PAD, &other);
    g_value_unset(&other);
    return links;
}

bool prepare(GstElement* host) {
    Shell& shell = shell_of(host);
    return guarded(host, [&] {
        std::shared_ptr<Element> element = shell.description.info.make({host, shell.properties});
        shell.properties.take_change();
        element->configure();
        element->adjust();
        shell.replace(std::move(element));
    });
}

GstStateChangeReturn on_change_state(GstElement* host, GstStateChange change) {
    Shell& shell = shell_of(host);
    const bool starting = change == GST_STATE_CHANGE_READY_TO_PAUSED;
    const bool stopping = change == GST_STATE_CHANGE_PAUSED_TO_READY;
    if (starting && !prepare(host)) return GST_STATE_CHANGE_FAILURE;
    const std::shared_ptr<Element> element = shell.running();
    if (stopping && element) guarded(host, [&] { element->interrupt(); });
    const GstStateChangeReturn result = base_class()->change_state(host, change);
    if (stopping || (starting && result == GST_STATE_CHANGE_FAILURE)) {
        shell.replace(nullptr);
    } else if (starting) {
        guarded(host, [&] { element->start(); });
    }
    return result;
}

void add_pad(Instance& instance, GstElementClass* klass, const PadInfo& info) {
    GstPad* pad = gst_pad_new_from_template(gst_element_class_get_pad_template(klass, info.name), info.name);
    gst_pad_set_event_function(pad, on_event);
    gst_pad_set_query_function(pad, on_query);
    if (info.direction == GST_PAD_SINK) {
        gst_pad_set_chain_function(pad, on_chain);
        gst_pad_set_activate_function(pad, on_activate);
        GST_PAD_SET_ACCEPT_TEMPLATE(pad);
    }
    if (info.passes) {
        GST_PAD_SET_PROXY_CAPS(pad);
        GST_PAD_SET_PROXY_ALLOCATION(pad);
        gst_pad_set_iterate_internal_links_function(pad, on_iterate_links);
        instance.shell->passing_pads.push_back(pad);
    } else if (info.direction == GST_PAD_SRC) {
        gst_pad_use_fixed_caps(pad);
    }
    if (instance.shell->first_pad == nullptr) instance.shell->first_pad = pad;
    gst_element_add_pad(&instance.parent, pad);
}

void init_instance(GTypeInstance* object, gpointer type_class) {
    auto& instance = *reinterpret_cast<Instance*>(object);
    auto* klass = static_cast<Class*>(type_class);
    instance.shell = new Shell(*klass->description);
    for (const PadInfo& info : klass->description->info.pads) add_pad(instance, &klass->parent, info);
}

void finalize(GObject* object) {
    delete &shell_of(object);
    G_OBJECT_CLASS(base_class())->finalize(object);
}

// Tells the leak tracer that a template's caps, and the buffers in them, live as long as the class.
void mark_as_permanent(GstCaps* caps) {
    GST_MINI_OBJECT_FLAG_SET(caps, GST_MINI_OBJECT_FLAG_MAY_BE_LEAKED);
    for (guint i = 0; i < gst_caps_get_size(caps); ++i) {
        const GValue* value = gst_structure_get_value(gst_caps_get_structure(caps, i), "codec_data");
        if (value == nullptr) continue;
        GstBuffer* buffer = gst_value_get_buffer(value);
        GST_MINI_OBJECT_FLAG_SET(buffer, GST_MINI_OBJECT_FLAG_MAY_BE_LEAKED);
        GST_MINI_OBJECT_FLAG_SET(gst_buffer_peek_memory(buffer, 0), GST_MINI_OBJECT_FLAG_MAY_BE_LEAKED);
    }
}

void init_class(gpointer type_class, gpointer data) {
    auto& description = *static_cast<Description*>(data);
    const ElementInfo& info = description.info;
    auto* klass = static_cast<Class*>(type_class);
    klass->description = &description;
    klass->parent.change_state = on_change_state;
    gst_element_class_set_static_metadata(&klass->parent, info.title, info.klass, info.description, "bimxml");
    for (const PadInfo& pad : info.pads) {
        const CapsPtr caps(gst_caps_from_string(pad.caps.c_str()));
        mark_as_permanent(caps.get());
        gst_element_class_add_pad_template(&klass->parent,
                                           gst_pad_template_new(pad.name, pad.direction, GST_PAD_ALWAYS, caps.get()));
    }
    auto* object_class = static_cast<GObjectClass*>(type_class);
    object_class->finalize = finalize;
    object_class->set_property = [](GObject* object, guint id, const GValue* value, GParamSpec* /*spec*/) {
        shell_of(object).properties.set(id - 1, value);
    };
    object_class->get_property = [](GObject* object, guint id, GValue* value, GParamSpec* /*spec*/) {
        shell_of(object).properties.get(id - 1, value);
    };
    description.specs = info.properties();
    guint id = 0;
    for (GParamSpec* spec : description.specs) g_object_class_install_property(object_class, ++id, spec);
}

}  // namespace

bool register_element(GstPlugin* plugin, ElementInfo info) {
    log_category();
    const char* name = info.name;
    const guint rank = info.rank;
    GType type = g_type_from_name(info.type_name);
    if (type == 0) {
        const char* type_name = info.type_name;
        GTypeInfo type_info{};
        type_info.class_size = sizeof(Class);
        type_info.class_init = init_class;
        type_info.class_data = new Description{std::move(info), {}};
        type_info.instance_size = sizeof(Instance);
        type_info.instance_init = init_instance;
        type = g_type_register_static(GST_TYPE_ELEMENT, type_name, &type_info, GTypeFlags{});
    }
    return gst_element_register(plugin, name, rank, type) != FALSE;
}

}  // namespace bimxml::gst
