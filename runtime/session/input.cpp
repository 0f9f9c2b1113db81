#include "runtime/session/input.hpp"

#include "core/machine.hpp"

namespace bp {
namespace {

/// A part names itself in a remedy, but one of several, such as "drive1", is set through the
/// descriptor's entry for them all.
Error with_settings_by_entry(const Error& error, Machine& machine) {
    Error result{"{}", error.what()};
    for (auto remedy : error.remedies()) {
        for (auto& subject : remedy.subjects) {
            const auto dot = subject.find('.');
            const auto* slot = find_named(machine.slots(), subject.substr(0, dot));
            if (remedy.kind == Remedy::Kind::Set && slot != nullptr) {
                subject.replace(0, dot, slot->entry.name);
            }
        }
        result = result.with(remedy.kind, remedy.subjects);
    }
    return result;
}

struct InputApplier {
    void operator()(const input::KeyChange& change) const {
        if (change.down) {
            keyboard_of(machine).press(change.key, now);
            return;
        }
        // Another keyboard may have come to the front since the key went down.
        for (auto* each : machine.all<Keyboard>()) {
            each->release(change.key, now);
        }
    }

    void operator()(const input::SerialBytes& serial) const {
        for (auto* link : machine.links()) {
            if (same_name(link->name(), serial.link)) {
                link->deliver(serial.bytes, now);
            }
        }
    }

    void operator()(const input::Insert& insert) const {
        try {
            drive_of(machine, insert.drive).insert(insert.file, now);
        } catch (const Error& error) {
            throw with_settings_by_entry(error, machine);
        }
    }

    void operator()(const input::Eject& eject) const { drive_of(machine, eject.drive).eject(now); }

    void operator()(const input::Operate& operate) const {
        auto& slot = machine.slot(operate.part);
        const auto* control = find_named(slot.type.controls, operate.control);
        if (control == nullptr) {
            throw Error("{} has no control \"{}\". {}", operate.part, operate.control,
                        choose_from(names_of(slot.type.controls), operate.control));
        }
        if (operate.value < control->least || operate.value > control->most) {
            throw Error("{}.{} takes {} to {}.", operate.part, operate.control, control->least,
                        control->most);
        }
        slot.part->operate(operate.control, operate.value, now);
    }

    void operator()(const input::Poke& poke) const {
        auto& memory = machine.cpu().memory();
        for (std::size_t at = poke.address; at < poke.address + poke.bytes.size(); ++at) {
            if (at > memory.last_address() || !memory.accepts_write(static_cast<Address>(at))) {
                throw Error("{} has no RAM at 0x{:04X}.", machine.descriptor().title, at);
            }
        }
        auto address = poke.address;
        for (const auto byte : poke.bytes) {
            memory.write(address++, byte, now);
        }
    }

    void operator()(const input::SetRegister& set) const {
        if (!machine.cpu().set_register(set.name, set.value)) {
            throw Error("There is no register \"{}\". {}", set.name,
                        choose_from(names_of(machine.cpu().registers())));
        }
    }

    void operator()(const input::Jump& jump) const { machine.cpu().jump(jump.address); }

    void operator()(const input::Reset& /*reset*/) const { machine.reset(); }

    Machine& machine;
    Time now;
};

}  // namespace

void apply_input(Machine& machine, const Input& input) {
    std::visit(InputApplier{machine, machine.now()}, input);
}

Keyboard& keyboard_of(Machine& machine) {
    auto* keyboard = machine.first<Keyboard>();
    if (keyboard == nullptr) {
        throw Error("{} has no keyboard.", machine.descriptor().title);
    }
    return *keyboard;
}

Drive& drive_of(Machine& machine, std::string_view part) {
    auto* drive = dynamic_cast<Drive*>(&machine.part(part));
    if (drive == nullptr) {
        throw Error("{} is not a drive.", part);
    }
    return *drive;
}

}  // namespace bp
