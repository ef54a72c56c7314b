// bimxml info: a stream's units, times and paths, and where its bytes went.
#include <array>

#include "commands.hpp"
#include "info/inspector.hpp"
#include "options.hpp"
#include "output.hpp"

namespace bimxml::cli {
namespace {

using bimxml::to_string;
using std::to_string;

struct InfoOptions {
    std::string file;
    bool json = false;
    bool summary = false;
    StreamOptions stream;
};

// ---- as JSON

std::string member(std::string_view name, const std::string& value) { return json_string(name) + ": " + value; }

std::string joined(const std::vector<std::string>& items, std::string_view separator = ", ") {
    std::string out;
    for (const std::string& item : items) out.append(out.empty() ? "" : separator).append(item);
    return out;
}

std::string object(const std::vector<std::string>& members) { return '{' + joined(members) + '}'; }

std::string as_json(const std::vector<UnitDetails::Part>& parts) {
    std::vector<std::string> members;
    members.reserve(parts.size());
    for (const UnitDetails::Part& part : parts) members.push_back(member(part.name, to_string(part.size)));
    return object(members);
}

std::string as_json(const UnitInfo& unit) {
    std::vector<std::string> members{member("index", to_string(unit.index)),
                                     member("offset", to_string(unit.offset)),
                                     member("size", to_string(unit.size)),
                                     member("format", json_string(to_string(unit.header.format))),
                                     member("kind", json_string(unit.kind)),
                                     member("time", seconds_text(unit.header.timing.time)),
                                     member("duration", seconds_text(unit.header.timing.duration)),
                                     member("decoded", unit.decoded ? "true" : "false"),
                                     member("documents", to_string(unit.documents)),
                                     member("xml_size", to_string(unit.xml_size))};
    for (const auto& [kind, print] : needs_of(unit.header)) members.push_back(member(kind, json_string(print)));
    std::vector<std::string> commands;
    commands.reserve(unit.details.commands.size());
    for (const UnitDetails::Command& each : unit.details.commands) {
        commands.push_back(object({member("command", json_string(each.name)), member("path", json_string(each.path)),
                                   member("size", to_string(each.size))}));
    }
    members.push_back(member("commands", '[' + joined(commands) + ']'));
    members.push_back(member("parts", as_json(unit.details.parts)));
    return object(members);
}

std::string as_json(const Totals& totals, const std::string& file) {
    std::vector<std::string> members{member("file", json_string(file)),
                                     member("format", json_string(to_string(totals.format))),
                                     member("size", to_string(totals.size)),
                                     member("unit_count", to_string(totals.units)),
                                     member("key_units", to_string(totals.key_units)),
                                     member("undecoded_units", to_string(totals.undecoded_units)),
                                     member("documents", to_string(totals.documents)),
                                     member("xml_size", to_string(totals.xml_size)),
                                     member("start", seconds_text(totals.start)),
                                     member("end", seconds_text(totals.end))};
    for (const auto& [kind, print] : totals.needs) members.push_back(member(kind, json_string(print)));
    members.push_back(member("parts", as_json(totals.parts)));
    return "  " + joined(members, ",\n  ") + "\n}\n";
}

// ---- as a table

std::string row(const std::array<std::string, 7>& cells) {
    return padded(cells[0], 6) + padded(cells[1], 11) + padded(cells[2], 10) + "  " + padded(cells[3], -9) +
           padded(cells[4], 14) + padded(cells[5], 13) + padded(cells[6], 11) + "\n";
}

std::string as_table(const UnitInfo& unit) {
    const Timing& timing = unit.header.timing;
    std::string out = row({to_string(unit.index), to_string(unit.offset), to_string(unit.size), unit.kind,
                           seconds_text(timing.time, "-"), seconds_text(timing.duration, "-"),
                           unit.decoded ? to_string(unit.xml_size) : "-"});
    for (const UnitDetails::Command& each : unit.details.commands) {
        out += padded(to_string(each.size), 27) + "    " + padded(each.name, -8) + printable(each.path) + "\n";
    }
    return out;
}

std::string share(std::uint64_t part, std::uint64_t whole) {
    return decimal_text(100 * static_cast<double>(part) / static_cast<double>(whole), 1) + "%";
}

std::string as_table(const Totals& totals, const std::string& file) {
    std::string out;
    const auto line = [&out](const std::string& name, const std::string& value) {
        out += padded(name, -14) + value + "\n";
    };
    line("file", printable(file));
    line("format", std::string(to_string(totals.format)));
    for (const auto& [kind, print] : totals.needs) line(kind, print);
    line("units",
         to_string(totals.units) + (totals.key_units == 0 ? "" : " (" + to_string(totals.key_units) + " key)"));
    if (totals.undecoded_units != 0) line("not decoded", to_string(totals.undecoded_units));
    line("documents", to_string(totals.documents));
    if (totals.start) line("time", seconds_text(totals.start) + " to " + seconds_text(totals.end) + " s");
    const bool comparable = totals.undecoded_units == 0 && totals.xml_size != 0;
    const std::string saving = ", " + share(totals.size, totals.xml_size) + " of " + to_string(totals.xml_size);
    line("bytes", to_string(totals.size) + (comparable ? saving + " as XML" : ""));
    for (const UnitDetails::Part& part : totals.parts) {
        line("  " + part.name, padded(to_string(part.size), 10) + padded(share(part.size, totals.size), 8));
    }
    return out;
}

int info(const InfoOptions& options) {
    const DecoderSettings settings = options.stream.load();
    OutputFile out("-");
    Progress progress("reading", {&options.file, 1}, options.summary || !out.is_terminal());
    InputFile input(options.file, &progress);
    Totals totals;
    Inspector inspector(settings, input, totals);
    if (options.json) out.write(options.summary ? "{\n" : "{\n  \"units\": [");
    if (!options.json && !options.summary)
        out.write(row({"unit", "offset", "bytes", "kind", "time", "duration", "as XML"}));
    const auto write_totals = [&] {
        if (!options.summary) out.write(options.json ? "\n  ],\n" : "\n");
        out.write(options.json ? as_json(totals, input.name()) : as_table(totals, input.name()));
        out.commit();
    };
    try {
        read_units(input, settings, [&](ByteView bytes, std::uint64_t offset) {
            const UnitInfo& unit = inspector.inspect(bytes, offset);
            if (options.summary) return;
            out.write(options.json ? (unit.index == 0 ? "\n    " : ",\n    ") + as_json(unit) : as_table(unit));
            if (!options.json) out.flush();
        });
        inspector.finish();
    } catch (const Error& error) {
        if (error.code() != ErrorCode::io && totals.units != 0) write_totals();
        throw;
    }
    write_totals();
    return 0;
}

}  // namespace

void add_info_command(CommandList& commands) {
    Command& command =
        commands.emplace_back("info", "List a stream's units, times and paths, and where the bytes went");
    auto& options = command.make<InfoOptions>();
    command.text("FILE", "FILE", options.file, "The stream").required();
    command.flag("--json", options.json, "Print one JSON object");
    command.flag("--summary", options.summary, "Print only the totals");
    add_stream_options(command, options.stream);
    command.run = [&options] { return info(options); };
}

}  // namespace bimxml::cli
