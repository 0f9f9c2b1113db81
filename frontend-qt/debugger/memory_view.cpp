#include "frontend-qt/debugger/views.hpp"
#include "frontend-qt/widgets/controls.hpp"
#include "frontend-qt/widgets/text.hpp"
#include "runtime/debug/debugger.hpp"
#include "runtime/debug/listing.hpp"

#include <QBoxLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScrollBar>

namespace bp::qt {
namespace {

constexpr Address dumped_bytes = 0x200;

Address address_of(Debugger& debugger, const std::string& place) {
    const auto address = place.empty() ? 0 : debugger.evaluate(Expression{place});
    return address & debugger.cpu().memory().last_address();
}

/// The place is worked out each time, so a dump of "sp" follows the stack.
std::string dump_at(Debugger& debugger, const std::string& place) {
    try {
        const auto& memory = debugger.cpu().memory();
        const auto first = address_of(debugger, place);
        Bytes bytes;
        for (auto at = first; at < first + dumped_bytes && at <= memory.last_address(); ++at) {
            bytes.push_back(memory.peek(at));
        }
        return std::string{trim(hex_dump(bytes, first))};
    } catch (const Error& error) {
        return error.what();
    }
}

void write_hex(Session& session, const std::string& place, const std::string& digits) {
    input::Poke poke{address_of(session.extension<Debugger>(), place), {}};
    for (const auto& word : split(digits, " ,")) {
        const auto value = parse_hex(word);
        if (!value || *value > 0xFF) {
            throw Error("\"{}\" is not a byte. Give bytes in hex, such as: C3 00 01", word);
        }
        poke.bytes.push_back(low_byte(*value));
    }
    session.apply(poke);
}

}  // namespace

QWidget* make_memory_view(Runner& runner) {
    auto* address = new QLineEdit;
    address->setAccessibleName("Address");
    address->setPlaceholderText("Address: 0x100, sp");
    auto* bytes = new QLineEdit;
    bytes->setAccessibleName("Bytes to write");
    bytes->setPlaceholderText("Bytes to write there, in hex");
    auto* dump = text_pane("Memory");

    const auto place = std::make_shared<std::string>();  // for the emulation thread
    QObject::connect(
        address, &QLineEdit::textChanged, address, [&runner, place](const QString& text) {
            runner.post_input([place, text](Session&) { *place = text.trimmed().toStdString(); });
        });
    QObject::connect(bytes, &QLineEdit::returnPressed, bytes, [&runner, place, bytes] {
        runner.post([place, digits = bytes->text().toStdString()](Session& session) {
            write_hex(session, *place, digits);
        });
        bytes->selectAll();
    });
    auto* back = push_button("Back to Last Write", [&runner, place] {
        runner.set_paused(true);
        runner.post([place](Session& session) {
            auto& debugger = session.extension<Debugger>();
            debugger.back_to_write(address_of(debugger, *place));
        });
    });

    auto* row = new QHBoxLayout;
    row->addWidget(address, 2);
    row->addWidget(bytes, 3);
    row->addWidget(back);
    auto* view = new QWidget;
    auto* column = new QVBoxLayout{view};
    column->addLayout(row);
    column->addWidget(dump);
    view->setFocusProxy(address);

    runner.watch(
        *view, debugger_interval,
        [place](Session& session) { return dump_at(session.extension<Debugger>(), *place); },
        [dump](const std::string& text) {
            const int scrolled = dump->verticalScrollBar()->value();
            dump->setPlainText(to_qt(text));
            dump->verticalScrollBar()->setValue(scrolled);
        });
    return view;
}

}  // namespace bp::qt
