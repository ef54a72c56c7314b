// A document is judged path by path, since one odd value drowns in the noise of the whole document's cost.
#include <deque>
#include <unordered_map>

#include "xpst/meter.hpp"

namespace bimxml {
namespace {

// A tag or value may cost this many times what its path recently did before any of it is excess.
constexpr double tolerance = 1.25;
constexpr std::size_t max_watched_paths = 1 << 14;

// The dearest tags and values that one path had in the recent documents.
class Peaks {
public:
    // The second highest, so that one oddity does not hide the next, but a new habit is soon accepted.
    double usual(std::uint64_t oldest) {
        std::erase_if(peaks_, [oldest](const Peak& peak) { return peak.document < oldest; });
        std::array<double, 2> top{};
        for (const Peak& peak : peaks_)
            top = {std::max(top[0], peak.bits), std::max(top[1], std::min(top[0], peak.bits))};
        return top[1];
    }

    // A peak that two later ones have reached can never again be among the two highest.
    void add(std::uint64_t document, double bits) {
        for (Peak& peak : peaks_) peak.reached += bits >= peak.bits ? 1 : 0;
        std::erase_if(peaks_, [](const Peak& peak) { return peak.reached >= 2; });
        peaks_.push_back({document, bits});
    }

    bool is_older_than(std::uint64_t oldest) const { return peaks_.empty() || peaks_.back().document < oldest; }

private:
    struct Peak {
        std::uint64_t document = 0;
        double bits = 0;
        int reached = 0;
    };

    std::vector<Peak> peaks_;
};

}  // namespace

struct Watch::State {
    explicit State(const WatchSettings& given) : settings(given), meter(given.scorer) {}

    std::uint64_t oldest() const { return count - std::min<std::uint64_t>(count, settings.window); }

    // How far the share's peak lies above the usual. It then joins the recent ones.
    double excess_of(const xpst::Meter::Share& share) {
        if (paths.size() >= max_watched_paths && !paths.contains(share.key)) return share.peak_bits;
        Peaks& peaks = paths[share.key];
        const double plausible = tolerance * peaks.usual(oldest()) + 1;
        peaks.add(count, share.peak_bits);
        return std::max(share.peak_bits - plausible, 0.0);
    }

    void remember(const Surprise& surprise) {
        recent.emplace_back(surprise.bits, surprise.bytes);
        recent_bits += surprise.bits;
        recent_bytes += surprise.bytes;
        if (recent.size() > settings.window) {
            recent_bits -= recent.front().first;
            recent_bytes -= recent.front().second;
            recent.pop_front();
        }
        if (++count % 64 == 0)
            std::erase_if(paths, [this](const auto& path) { return path.second.is_older_than(oldest()); });
    }

    WatchSettings settings;
    xpst::Meter meter;
    std::uint64_t count = 0;
    std::unordered_map<std::uint64_t, Peaks> paths;
    std::deque<std::pair<double, std::uint64_t>> recent;  // bits and bytes
    double recent_bits = 0;
    std::uint64_t recent_bytes = 0;
};

Watch::Watch(const WatchSettings& settings) : state_(std::make_unique<State>(settings)) {
    if (settings.window < 2) fail(ErrorCode::usage, "the window must hold at least 2 documents");
    set_threshold(settings.threshold);
}

Watch::Watch(Watch&& other) noexcept = default;
Watch& Watch::operator=(Watch&& other) noexcept = default;
Watch::~Watch() = default;

void Watch::set_threshold(double threshold) {
    if (!(threshold > 0)) fail(ErrorCode::usage, "the threshold must be above 0");
    state_->settings.threshold = threshold;
}

Verdict Watch::observe(std::string_view xml) {
    State& state = *state_;
    const Tree& document = state.meter.parse(xml);
    std::vector<xpst::Meter::Share> shares = state.meter.measure(document);
    Verdict verdict;
    for (xpst::Meter::Share& share : shares) {
        share.rank = state.excess_of(share);
        verdict.excess_bits += share.rank;
    }
    verdict.unusual = state.count >= state.settings.warm_up && verdict.excess_bits >= state.settings.threshold;
    if (state.recent_bytes != 0)
        verdict.recent_bits_per_byte = state.recent_bits / static_cast<double>(state.recent_bytes);
    verdict.surprise = state.meter.report(document, xml.size(), std::move(shares));
    state.remember(verdict.surprise);
    return verdict;
}

}  // namespace bimxml
