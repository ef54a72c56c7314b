#include "bim/labels.hpp"

#include "values/text_model.hpp"

namespace bimxml::bim {

void Labels::clear() {
    words_.clear();
    labels_.clear();
    word_index_.clear();
    label_index_.clear();
    stop_interning();
    empty_ = nullptr;
    empty_ = &word("");
    empty_->prefix = empty_->attribute_prefix = empty_;
}

Word& Labels::word(std::string_view text) {
    const std::uint64_t hash = hash_text(text);
    const std::uint32_t found = word_index_.find(hash, [&](std::uint32_t at) { return words_[at]->text == text; });
    if (found != HashIndex::missing) return *words_[found];
    Word& made = *home_.make<Word>(home_.keep(text), empty_, empty_);
    made.hash = name_hash(text);
    made.has_ampersand = text.find('&') != std::string_view::npos;
    if (interner_ != nullptr) made.direct = interner_->intern(text);
    if (interner_ == nullptr) dictionary_ = 0;
    words_.push_back(&made);
    word_index_.add(hash, static_cast<std::uint32_t>(words_.size() - 1));
    return made;
}

Label& Labels::label(Word& local, Word& prefix, Word& uri) {
    const auto number = [](const Word& word) { return std::uint64_t{reinterpret_cast<std::uintptr_t>(&word)}; };
    const std::uint64_t hash = hash_mix(hash_mix(number(local), number(prefix) << 16), number(uri));
    const std::uint32_t found = label_index_.find(hash, [&](std::uint32_t at) {
        return labels_[at]->local == &local && labels_[at]->prefix == &prefix && labels_[at]->uri == &uri;
    });
    if (found != HashIndex::missing) return *labels_[found];
    Label& made = *home_.make<Label>();
    made.local = &local;
    made.prefix = &prefix;
    made.uri = &uri;
    made.size = static_cast<std::uint32_t>(std::min<std::size_t>(prefix.text.size() + local.text.size() + 3, 1U << 31));
    made.odd = uri.has_ampersand || (&uri == empty_ && &prefix != empty_);
    made.name = {local.text, prefix.text, uri.text, static_cast<std::uint32_t>(labels_.size())};
    point(made);
    labels_.push_back(&made);
    label_index_.add(hash, made.name.id);
    return made;
}

void Labels::point(Label& label) const {
    const auto direct = [this](const Word* word) { return word == empty_ ? nullptr : word->direct; };
    label.direct = {label.local->direct, direct(label.prefix), direct(label.uri)};
}

void Labels::intern_with(DirectSink& sink, std::uint64_t dictionary) {
    interner_ = &sink;
    if (dictionary == dictionary_) return;
    dictionary_ = 0;
    for (Word* word : words_) word->direct = sink.intern(word->text);
    for (Label* label : labels_) point(*label);
    dictionary_ = dictionary;
}

}  // namespace bimxml::bim
