// Putting a content model into the tables: as particles with counters, and as an automaton without.
#pragma once

#include "schema/compile/model.hpp"
#include "schema/compile/table_builder.hpp"

namespace bimxml::xsd {

class ModelWriter {
public:
    explicit ModelWriter(TableBuilder& out) : out_(out) {}

    // Sets the type's particle, start and children. `model` is normalised, and its leaves are numbered as `children`.
    void write(const Model& model, const std::vector<Transition>& children, Type& type);

private:
    Index write_particles(const Model& model, Index first_child);
    bool write_exact_states(const Model& model, const Type& type);

    TableBuilder& out_;
    std::size_t budget_ = 8'000'000;  // list entries left to work through; later models get the coarse automaton
};

}  // namespace bimxml::xsd
