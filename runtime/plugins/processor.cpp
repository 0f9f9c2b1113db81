// A processor whose core is in a plugin.

#include "core/cpu.hpp"
#include "runtime/plugins/serving.hpp"

#include <climits>

namespace bp::plugins {

class PluginCpu final : public Hosted<Cpu> {
public:
    PluginCpu(const bp_type& type, PartContext& context)
        : Hosted(type, context), calls_(*type.cpu), architecture_(type.architecture) {
        part_.cpu = this;
        part_.create(context);
    }

    std::string_view architecture() const override { return architecture_; }
    Address pc() const override { return part_.call(calls_.pc, part_.self); }
    void jump(Address address) override { part_.call(calls_.jump, part_.self, address); }
    bool halted() const override { return part_.call(calls_.halted, part_.self) != 0; }

    void list_registers(RegisterList& list) const override {
        for (const auto& field : part_.fields) {
            if (field.kind == Field::Kind::Register) {
                list.add(field.name, static_cast<unsigned>(field.bytes.size()) * CHAR_BIT,
                         static_cast<std::uint32_t>(field.value()));
            }
        }
    }

    bool set_register(std::string_view name, std::uint32_t value) override {
        const auto* field = find_named(part_.fields, name);
        if (field == nullptr || field->kind != Field::Kind::Register) {
            return false;
        }
        field->set(value);
        return true;
    }

    Instruction disassemble(Address address) const override {
        constexpr std::size_t longest_text = 80;
        std::array<char, longest_text + 1> text{};
        const auto length =
            part_.call(calls_.disassemble, part_.self, address, text.data(), longest_text);
        return {length != 0 ? text.data() : "?", std::max(length, 1U)};
    }

    std::uint8_t read(bp_cycle cycle, Address address) {
        return read_slow(bus_for(cycle), address, cycle == BP_FETCH ? Access::Fetch : Access::Read);
    }
    void write(bp_cycle cycle, Address address, std::uint8_t value) {
        write_slow(bus_for(cycle), address, value);
    }
    using Cpu::synchronise;

private:
    void execute() override {
        while (cycles_ < deadline_) {
            if (halted()) {
                cycles_ = deadline_;
                return;
            }
            const auto start = cycles_;
            part_.call(calls_.step, part_.self);
            cycles_ = std::max(cycles_, start + 1);  // or a core that spends nothing would hang
            ++instructions_;
        }
    }

    Bus& bus_for(bp_cycle cycle) const {
        switch (cycle) {
            case BP_IO: return io_;
            case BP_ACKNOWLEDGE: return acknowledge_;
            default: return memory_;
        }
    }

    bp_cpu_calls calls_;
    std::string architecture_;
};

namespace {

template <typename Body>
auto with_cpu(bp_part* part, const char* call, Body body) {
    return serve(part, call, [&] {
        if (part->cpu == nullptr) {
            throw Error("it is no processor, and the plugin made a processor's call");
        }
        return body(*part->cpu);
    });
}

void cpu_spend(bp_part* part, std::uint32_t clocks) {
    with_cpu(part, "cpu_spend", [&](PluginCpu& cpu) { cpu.steal(clocks); });
}

std::uint8_t cpu_read(bp_part* part, bp_cycle cycle, std::uint32_t address) {
    return with_cpu(part, "cpu_read", [&](PluginCpu& cpu) { return cpu.read(cycle, address); });
}

void cpu_write(bp_part* part, bp_cycle cycle, std::uint32_t address, std::uint8_t value) {
    with_cpu(part, "cpu_write", [&](PluginCpu& cpu) { cpu.write(cycle, address, value); });
}

std::uint8_t cpu_peek(bp_part* part, std::uint32_t address) {
    return with_cpu(part, "cpu_peek", [&](PluginCpu& cpu) { return cpu.memory().peek(address); });
}

bp_time cpu_now(bp_part* part) {
    return with_cpu(part, "cpu_now", [](PluginCpu& cpu) { return cpu.synchronise().count(); });
}

}  // namespace

std::unique_ptr<Part> make_processor(const bp_type& type, PartContext& context) {
    return std::make_unique<PluginCpu>(type, context);
}

void add_processor_calls(bp_host& host) {
    host.cpu_spend = cpu_spend;
    host.cpu_read = cpu_read;
    host.cpu_write = cpu_write;
    host.cpu_peek = cpu_peek;
    host.cpu_now = cpu_now;
}

}  // namespace bp::plugins
