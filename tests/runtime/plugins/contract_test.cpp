// What becomes of a plugin that breaks the contract, as it runs and in `plugin check`.

#include "core/host/display.hpp"
#include "runtime/plugins/loader.hpp"
#include "tests/runtime/plugins/fixtures.hpp"
#include "tests/support/rig.hpp"

namespace bp::test {
namespace {

void work_rogue(const std::string& breach) {
    Rig rig{load_plugin(fixture("rogue")).types,
            fmt::format("parts.card = {{ type = 'rogue', breach = '{}' }}", breach)};
    rig.run(1ms);
    rig.machine().catch_up();
    rig.part<Display>("card").picture(rig.now());
    rig.in(0x58);
}

TEST(PluginContract, ABreachIsAnErrorThatNamesThePartAndTheCall) {
    EXPECT_NO_THROW(work_rogue("none"));
    for (const auto& [breach, call] : {std::pair{"null-buffer", "`drive_read`"},
                                       {"negative-size", "`drive_write`"},
                                       {"late-drive", "`drive`"},
                                       {"late-option", "`add_number`"},
                                       {"null-part", "`log`"},
                                       {"kept-canvas", "`canvas_start`"},
                                       {"endless-wait", "`window_wait_for`"},
                                       {"endless-hold", "`window_wait`"},
                                       {"far-sound", "`audio_set`"},
                                       {"others-line", "`link_set_line`"},
                                       {"framing", "`link_set_framing`"},
                                       {"lazy-steal", "`bus_steal`"},
                                       {"lazy-wait", "`window_wait_for`"},
                                       {"drawing-write", "`bus_write`"},
                                       {"no-picture", "`draw`"},
                                       {"wide-picture", "`canvas_start`"},
                                       {"long-rom", "`map`"}}) {
        EXPECT_THAT(error_of([name = breach] { work_rogue(name); }),
                    AllOf(HasSubstr("card (rogue, from a plugin)"), HasSubstr(call)))
            << breach;
    }
}

TEST(PluginCheck, PassesPartsThatUseEachService) {
    const auto check = backplane({"plugin", "check", fixture("services")});
    EXPECT_EQ(check.status, 0) << check.out << check.err;
    EXPECT_THAT(check.out, AllOf(HasSubstr("wait-port: its fragment"), HasSubstr("echo: state")));
}

TEST(PluginCheck, TakesOptionsAndFindsABankThatIsNotRestored) {
    EXPECT_EQ(backplane({"plugin", "check", fixture("banks")}).status, 0);
    for (const auto& [option, value] :
         {std::pair{"--card", "banks,forget=true"}, {"--set", "banks.forget=true"}}) {
        const auto check = backplane({"plugin", "check", option, value, fixture("banks")});
        EXPECT_EQ(check.status, 1);
        EXPECT_THAT(check.out, HasSubstr("FAIL  banks: state survives"));
    }
    EXPECT_THAT(backplane({"plugin", "check", fixture("banks"), "--card", "banks,forgot=true"}).err,
                HasSubstr("no option \"forgot\""));
    EXPECT_THAT(backplane({"plugin", "check", fixture("banks"), "--card", "bank"}).err,
                HasSubstr("no part type \"bank\""));
}

TEST(PluginCheck, FindsAFileOfThePluginsOwnAndAFaultyFragment) {
    const auto check = backplane({"plugin", "check", fixture("rogue")});
    EXPECT_EQ(check.status, 1);
    EXPECT_THAT(check.out, AllOf(HasSubstr("its code uses fopen"), HasSubstr("FAIL  torn:")));
}

}  // namespace
}  // namespace bp::test
