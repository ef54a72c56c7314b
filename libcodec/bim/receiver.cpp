#include "bim/receiver.hpp"

namespace bimxml::bim {
namespace {

constexpr std::array<const char*, 8> command_names{"note",  "add",   "replace", "delete",
                                                   "reset", "patch", "add",     "patch"};

// About the size of a document as text.
std::uint64_t text_size(const Tree& tree) {
    std::uint64_t size = 0;
    for (NodeId node = 0; node < tree.id_count(); ++node)
        size += tree.name(node).local.size() + tree[node].value.size + tree[node].lead.size + 2;
    return size;
}

}  // namespace

Receiver::Receiver(const std::shared_ptr<const Schema>& schema, const Limits& limits, TextModelMaker text_model,
                   bool opaque)
    : limits_(limits),
      opaque_(opaque),
      vocabulary_(schema),
      builder_(tree_),
      reader_(vocabulary_, limits, std::move(text_model)),
      patches_(vocabulary_, reader_, tree_, builder_),
      addresses_(vocabulary_.tables()),
      paths_(tree_, vocabulary_.tables(), limits) {
    tree_.set_limits(limits);
}

void Receiver::stream(const DecodeRequest& request, EventSink& sink) {
    usable_ = false;
    reader_.fields().sizes() = {};
    reader_.budget().refill();
    reader_.begin(request.payload);
    reader_.read_document(sink, request.timing, request.direct);
    if (request.details == nullptr) return;
    request.details->commands.push_back({"reset", "/", request.payload.size()});
    add_parts(request.payload.size(), *request.details);
}

void Receiver::add_parts(std::size_t size, UnitDetails& details) {
    const FieldSizes& sizes = reader_.fields().sizes();
    details.parts = {{"structure", sizes.structure}, {"numbers", sizes.numbers}, {"text", sizes.text}};
    const std::uint64_t rest = size - sizes.structure - sizes.numbers - sizes.text;
    if (rest != 0) details.parts.insert(details.parts.begin(), {"paths", rest});
}

// Edits leave garbage behind, and what they remove is not given back to the room. Both are put right now and then.
void Receiver::tidy() {
    if (tree_.memory() <= 2 * tidy_memory_ + (64 << 10) && reader_.budget().left() >= room_ / 2) return;
    tree_.compact();
    patches_.forget_values();
    tidy_memory_ = tree_.memory();
    reader_.budget().refill(text_size(tree_));
    room_ = reader_.budget().left();
}

void Receiver::forget_paths() {
    paths_.forget();
    addresses_.reset();
    stub_element_ = none;
}

void Receiver::load(ByteView payload) {
    tree_.clear();
    patches_.forget_values();
    forget_paths();
    reader_.budget().refill();
    if (!payload.empty()) {
        reader_.begin(payload);
        reader_.read_document(builder_, {});
    }
    vocabulary_.adapt_to(tree_);
}

void Receiver::apply(ByteView payload, bool key, UnitDetails* details) {
    if (!key && !usable_) fail_corrupt("it builds on a document that was not decoded");
    const std::size_t size = payload.size();
    usable_ = hindered_ = false;
    reader_.fields().sizes() = {};
    fragment_updates_.clear();
    if (key) {
        sealed_.clear();
        const bool whole = is_whole_document(payload);
        load(whole ? payload : ByteView());
        if (whole && details != nullptr) details->commands.push_back({"reset", "/", size});
        payload = payload.subspan(whole ? size : 1);
    } else {
        tidy();
    }
    if (!key && details == nullptr && apply_as_last(payload)) return;
    last_head_.clear();
    forget_paths();
    paths_.refill();
    for (ByteReader units(payload); !units.empty() && !hindered_;) {
        const std::uint64_t length = units.varint();
        const bool is_alone = length == 0 && units.rest().size() + 1 == payload.size();
        apply_unit(units.bytes(length == 0 ? units.rest().size() : length), details);
        if (is_alone && last_patch_.node != no_node)
            last_head_.assign(payload.begin(), payload.end() - last_patch_.size);
    }
    if (hindered_) return;
    check_top_level(tree_);
    if (key) {
        tidy_memory_ = tree_.memory();
        room_ = reader_.budget().left();
    }
    if (details != nullptr) add_parts(size, *details);
    usable_ = true;
}

// A unit that starts as the last one did is a patch for the same node, if that one changed only values.
bool Receiver::apply_as_last(ByteView payload) {
    if (last_head_.empty() || payload.size() < last_head_.size() || !patches_.repeats_at(last_patch_.node) ||
        !std::equal(last_head_.begin(), last_head_.end(), payload.begin()))
        return false;
    patches_.apply(payload.subspan(last_head_.size()), last_patch_.node);
    usable_ = true;
    return true;
}

void Receiver::apply_unit(ByteView unit, UnitDetails* details) {
    last_patch_ = {};
    BitReader head(unit);
    const auto command = static_cast<Command>(head.get(command_width));
    std::string path = "/";
    if (command == Command::note) {
        if (const std::uint64_t kind = head.get(5); kind != 0)
            fail(ErrorCode::unsupported, "update command ", 7 + kind, " is not known to this release");
        sealed_.clear();
        for (ByteReader names(head.aligned_rest()); !names.empty();)
            sealed_.push_back(static_cast<std::uint32_t>(names.fixed(4)));
        return;
    }
    hindered_ = !fragment_updates_.empty() && command != Command::add_fragment && command != Command::patch_fragment;
    if (hindered_) return;
    if (command == Command::reset) {
        load(head.aligned_rest());
    } else {
        const Address& address = addresses_.read(head, command == Command::add_fragment, limits_);
        const NodeId parent = paths_.find_parent(address, addresses_.shared_steps(), opaque_);
        hindered_ = parent == no_node;
        if (hindered_) return;
        std::string* wanted = details != nullptr ? &path : nullptr;
        if (address.operand == Address::Operand::attribute) {
            apply_to_attribute(command, address, parent, head.aligned_rest(), wanted);
        } else {
            apply_to_node(command, address, parent, head.aligned_rest(), wanted);
        }
    }
    if (details != nullptr)
        details->commands.push_back({command_names[static_cast<unsigned>(command)], path, unit.size()});
}

void Receiver::apply_to_node(Command command, const Address& address, NodeId parent, ByteView payload,
                             std::string* path) {
    if (address.operand == Address::Operand::document) {
        if (command != Command::patch) fail_corrupt("only a patch can act on the document node");
        paths_.forget();
        paths_.spend(patches_.apply(payload, Tree::document));
        return vocabulary_.adapt_to(tree_);
    }
    if (command != Command::patch) patches_.forget_shape();
    NodeId& cursor = paths_.find_child(parent, address.context.size(), address.node.position);
    NodeId node = cursor;
    if (command == Command::add || command == Command::add_fragment) {
        node = cursor = insert(address, parent, node, payload, command == Command::add_fragment);
    } else {
        paths_.expect_name(node, address.node);
    }
    if (path != nullptr) *path = tree_.path_of(node);
    if (command == Command::remove || command == Command::replace) {
        tree_.remove(node);
        cursor = tree_[node].next;
        if (command == Command::replace) cursor = insert({}, parent, cursor, payload, false);
    } else if (command == Command::patch || command == Command::patch_fragment) {
        if (tree_[node].fragment != (command == Command::patch_fragment))
            fail_corrupt("a patch mistakes what is a fragment");
        if (!opaque_ || !tree_[node].fragment) paths_.spend(patches_.apply(payload, node));
        if (command == Command::patch) last_patch_ = {node, std::ssize(payload)};
    }
    if (opaque_ && (command == Command::add_fragment || command == Command::patch_fragment))
        fragment_updates_.push_back({command, node, payload});
    if (parent == Tree::document && command != Command::patch) vocabulary_.adapt_to(tree_);
}

NodeId Receiver::insert(const Address& address, NodeId parent, NodeId before, ByteView payload, bool fragment) {
    const NodeId made = tree_.id_count();
    if (fragment && parent == Tree::document) fail_corrupt("the root element is a fragment");
    if (fragment && opaque_) {
        tree_.add(parent, NodeKind::element, stub_name(address), {}, before);
    } else {
        surroundings_.find(vocabulary_, tree_, parent);
        paths_.spend(surroundings_.depth() + surroundings_.scope.size());
        reader_.begin(payload);
        reader_.enter(surroundings_);
        builder_.insert_at(parent, before);
        reader_.read_node(builder_);
        builder_.end_document();
        reader_.finish();
        const bool one_node = made != tree_.id_count() && tree_[made].next == before;
        if (!one_node || (fragment && tree_[made].kind != NodeKind::element))
            fail_corrupt("an update does not hold one node");
        paths_.expect_name(made, address.node);
    }
    tree_.set_fragment(made, fragment);
    return made;
}

// Fragments come in runs of one name, so the last is remembered.
std::uint32_t Receiver::stub_name(const Address& address) {
    if (address.node.element == none) return tree_.intern(address.uri, "", address.local);
    if (address.node.element != stub_element_) {
        const Index name = vocabulary_.tables().elements[address.node.element].name;
        stub_name_ = tree_.intern(vocabulary_.element_uri(name), "", vocabulary_.tables().local(name));
        stub_element_ = address.node.element;
    }
    return stub_name_;
}

void Receiver::apply_to_attribute(Command command, const Address& address, NodeId element, ByteView payload,
                                  std::string* path) {
    const SchemaTables& schema = vocabulary_.tables();
    const xsd::AttributeUse* use = declaration_of(schema, address);
    const Name name = use != nullptr ? Name{schema.local(use->name)} : Name{address.local, address.prefix, address.uri};
    NodeId node = tree_.attribute(element, name.local, name.uri);
    if (command > Command::remove || (node == no_node) != (command == Command::add))
        fail_corrupt("an update does not fit its attribute");
    if (node == no_node)
        node = tree_.add(element, NodeKind::attribute, tree_.intern(name.uri, name.prefix, name.local), {});
    if (path != nullptr) *path = tree_.path_of(node);
    patches_.forget_value(node);
    if (command == Command::remove) return tree_.remove(node);
    reader_.begin(payload);
    reader_.enter(Surroundings());
    const Value value = reader_.read_attribute_value(name.local, use);
    reader_.finish();
    tree_.set_value(node, value.text);
    tree_.set_type(node, value.type);
}

}  // namespace bimxml::bim
