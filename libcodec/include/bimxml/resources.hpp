// Schemas, sheets and models: what both ends of a stream share, and how a decoder finds them.
#pragma once

#include <filesystem>
#include <memory>

#include "bimxml/base.hpp"

namespace bimxml {

enum class ResourceKind : std::uint8_t { schema, sheet, model };

// Names a resource in a stream. It depends on what the resource means, not on how its source was formatted.
using Fingerprint = std::uint32_t;

// Immutable, so any number of streams and threads may share one.
class BIMXML_API Resource {
public:
    virtual ~Resource() = default;

    virtual ResourceKind kind() const = 0;
    virtual Fingerprint fingerprint() const = 0;
    // The bytes of its file, which its class's from_bytes() reads back.
    virtual Bytes save() const = 0;
    // Whether it can decode a stream that names `wanted`.
    virtual bool serves(Fingerprint wanted) const { return wanted == fingerprint(); }
};

// "schema", "sheet" or "model".
BIMXML_API std::string_view to_string(ResourceKind kind);
// Eight hexadecimal digits.
BIMXML_API std::string fingerprint_text(Fingerprint fingerprint);

// The folders of BIMXML_PATH, then bimxml/ in each XDG data folder and in the installation's.
BIMXML_API std::vector<std::filesystem::path> search_folders();

// The resources that decoders may use. Safe to share between threads.
class BIMXML_API Resources {
public:
    Resources();
    ~Resources();

    // Does nothing with a null pointer.
    void add(std::shared_ptr<const Resource> resource);
    // Those given to add(), oldest first.
    std::vector<std::shared_ptr<const Resource>> added(ResourceKind kind) const;
    // The newest added resource that serves `fingerprint`, or null.
    std::shared_ptr<const Resource> find(ResourceKind kind, Fingerprint fingerprint) const;
    // Looks in search_folders() and remembers what it finds. Null if nothing there has `fingerprint`.
    std::shared_ptr<const Resource> search(ResourceKind kind, Fingerprint fingerprint) const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace bimxml
