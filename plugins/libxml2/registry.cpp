#include "registry.hpp"

#include <atomic>
#include <mutex>

#include "bimxml/schema.hpp"
#include "bimxml/xeus.hpp"
#include "bimxml/xpst.hpp"
#include "context.hpp"

namespace bimxml::sax {
namespace {

struct Settings {
    std::shared_ptr<Resources> resources = std::make_shared<Resources>();
    std::vector<std::filesystem::path> catalogs;
    std::shared_ptr<const ArchiveKey> key;
    Limits limits;
};

class Registry {
public:
    static Registry& instance() {
        static Registry registry;
        return registry;
    }

    Settings get() {
        const std::lock_guard lock(mutex_);
        return settings_;
    }

    void change(const std::function<void(Settings&)>& edit) {
        const std::lock_guard lock(mutex_);
        edit(settings_);
        ++version_;
    }

    std::uint64_t version() const { return version_; }

private:
    std::mutex mutex_;
    Settings settings_;
    std::atomic<std::uint64_t> version_ = 1;
};

// The result of a call that takes a file or a name.
int attempt(const char* argument, const std::function<void()>& action) {
    try {
        xmlInitParser();
        if (argument == nullptr) throw Error(ErrorCode::usage, "the argument is NULL");
        action();
        return 0;
    } catch (const std::filesystem::filesystem_error& error) {
        report(nullptr, XML_ERR_FATAL, XML_IO_LOAD_ERROR,
               printable(error.path1().string() + ": " + error.code().message()));
    } catch (...) {
        report_exception(nullptr);
    }
    return -1;
}

void add(const std::shared_ptr<const Resource>& resource) {
    Registry::instance().change([&](Settings& settings) { settings.resources->add(resource); });
}

void set_limit(Limits& limits, std::string_view name, std::uint64_t value) {
    if (name == "max_depth") {
        limits.max_depth = static_cast<std::uint32_t>(std::min<std::uint64_t>(value, UINT32_MAX));
    } else if (name == "max_document_size") {
        limits.max_document_size = value;
    } else if (name == "max_unit_size") {
        limits.max_unit_size = value;
    } else if (name == "max_model_memory") {
        limits.max_model_memory = value;
    } else {
        throw Error(ErrorCode::usage, std::string("there is no limit named ").append(name));
    }
}

}  // namespace

DecoderSettings process_settings() {
    const Settings settings = Registry::instance().get();
    return {settings.resources, settings.key, false, settings.limits, {}};
}

std::uint64_t process_settings_version() { return Registry::instance().version(); }

ThreadState& thread_state() {
    thread_local ThreadState state;
    return state;
}

InputKind kind_of(std::string_view start, const ThreadSettings& settings) {
    constexpr std::string_view starts_of_text = "< \t\r\n\xEF\xFE\xFF\x1F";
    if (start.empty()) return InputKind::text;
    if (is_stream(as_bytes(start))) return InputKind::native;
    const bool iso = settings.format == BIMXML_FORMAT_ISO && starts_of_text.find(start[0]) == std::string_view::npos;
    return iso ? InputKind::iso : InputKind::text;
}

}  // namespace bimxml::sax

using namespace bimxml;
using namespace bimxml::sax;

int bimxmlAddSchema(const char* path) {
    return attempt(path, [path] {
        const Settings settings = Registry::instance().get();
        const auto warn = [](const std::string& text) {
            report(nullptr, XML_ERR_WARNING, XML_ERR_OK, printable(text));
        };
        add(Schema::open(path, {settings.catalogs, warn, settings.limits}));
    });
}

int bimxmlAddCatalog(const char* path) {
    return attempt(path, [path] {
        const std::filesystem::path file = std::filesystem::absolute(path);
        if (std::filesystem::file_size(file) == 0) throw Error(ErrorCode::bad_resource, "it is empty", {path, 0, {}});
        Registry::instance().change([&](Settings& settings) { settings.catalogs.push_back(file); });
    });
}

int bimxmlAddSheet(const char* path) {
    return attempt(path, [path] { add(Sheet::open(path)); });
}

int bimxmlAddModel(const char* path) {
    return attempt(path, [path] { add(Model::open(path)); });
}

int bimxmlSetKeyFile(const char* path) {
    return attempt(path, [path] {
        const auto key = read_key_file(path);
        Registry::instance().change([&](Settings& settings) { settings.key = key; });
    });
}

int bimxmlSetLimit(const char* name, uint64_t value) {
    return attempt(name, [=] {
        Registry::instance().change([=](Settings& settings) { set_limit(settings.limits, name, value); });
    });
}

void bimxmlCleanup() {
    attempt("", [] { Registry::instance().change([](Settings& settings) { settings = {}; }); });
    thread_state().settings = {};
    thread_state().spare.reset();
}

int bimxmlSetFormat(bimxmlFormat format) {
    if (static_cast<unsigned>(format) > BIMXML_FORMAT_ISO) return -1;
    thread_state().settings.format = format;
    return 0;
}

int bimxmlSetValueHandler(bimxmlValueFunc handler, int flags) {
    if ((flags & ~BIMXML_VALUES_ONLY) != 0) return -1;
    ThreadSettings& settings = thread_state().settings;
    settings.on_value = handler;
    settings.values_only = handler != nullptr && flags == BIMXML_VALUES_ONLY;
    return 0;
}
