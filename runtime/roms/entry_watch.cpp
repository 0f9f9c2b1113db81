#include "runtime/roms/entry_watch.hpp"

#include "core/resources.hpp"
#include "cpus/z80/z80.hpp"

#include <algorithm>
#include <filesystem>
#include <utility>

namespace bp {
namespace {

class EntryWatch final : public Extension {
public:
    explicit EntryWatch(Session& session) : session_(session) { arm(); }

    void state_restored(bool /*new_machine*/) override { arm(); }

    bool needs_short_slices() const override { return false; }

    void service() override {
        const auto stray = std::exchange(stray_, std::nullopt);
        if (!stray) {
            return;
        }
        session_.notify(
            fmt::format("The program called {:04X}, where our ROM has no entry point. It needs the "
                        "original ROM.",
                        *stray));
        session_.apply(input::SetRegister{"hl", *stray});
        session_.apply(input::Jump{reporter_});
    }

private:
    /// An older snapshot has an older ROM, whose entry points we do not know.
    void arm() {
        constexpr std::uint8_t reporter_mark = 2;
        auto& machine = session_.machine();
        stray_.reset();
        for (const auto& socket : machine.descriptor().sockets) {
            const auto entries = find_resource(
                std::filesystem::path{socket.firmware}.replace_extension(".entries").string());
            const auto image = machine.roms().find(socket.name);
            if (entries && image != machine.roms().end() &&
                std::ranges::equal(image->second, resource(socket.firmware))) {
                watch(*entries, std::ranges::find(*entries, reporter_mark) - entries->begin());
            }
        }
    }

    void watch(ByteView entries, std::ptrdiff_t reporter) {
        auto& machine = session_.machine();
        if (auto* cpu = dynamic_cast<Z80*>(&machine.cpu())) {
            cpu->watch_entries(entries, [this, &machine](Address target) {
                stray_ = target;
                machine.finish_early();
            });
            reporter_ = static_cast<Address>(reporter);
        }
    }

    Session& session_;
    std::optional<Address> stray_;
    Address reporter_ = 0;
};

}  // namespace

void watch_rom_entries(Session& session) {
    session.extension<EntryWatch>();
}

}  // namespace bp
