#include "frontend-qt/debugger/table.hpp"
#include "frontend-qt/debugger/views.hpp"
#include "frontend-qt/widgets/controls.hpp"
#include "runtime/debug/debugger.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>

namespace bp::qt {
namespace {

struct BreakpointKind {
    const char* text;
    Breakpoint::On on;
    bool port;
};
constexpr auto breakpoint_kinds = std::to_array<BreakpointKind>({
    {"Execute", Breakpoint::On::Execute, false},
    {"Read", Breakpoint::On::Read, false},
    {"Write", Breakpoint::On::Write, false},
    {"Read or write", Breakpoint::On::ReadOrWrite, false},
    {"Port in", Breakpoint::On::Read, true},
    {"Port out", Breakpoint::On::Write, true},
    {"Port in or out", Breakpoint::On::ReadOrWrite, true},
});

struct BreakpointList {
    Table::Rows rows;
    std::vector<int> numbers;
    bool operator==(const BreakpointList&) const = default;
};

BreakpointList list_breakpoints(Session& session) {
    auto& debugger = session.extension<Debugger>();
    BreakpointList list;
    for (const auto& point : debugger.breakpoints()) {
        list.rows.push_back({std::to_string(point.hits), debugger.describe(point)});
        list.numbers.push_back(point.number);
    }
    return list;
}

class BreakpointView final : public QWidget {
public:
    explicit BreakpointView(Runner& runner) : runner_(runner) {
        for (const auto& kind : breakpoint_kinds) {
            kind_->addItem(kind.text);
        }
        kind_->setAccessibleName("Kind of breakpoint");
        address_->setAccessibleName("Breakpoint address");
        address_->setPlaceholderText("Address");
        condition_->setAccessibleName("Condition");
        condition_->setPlaceholderText("Condition: a == 5");
        for (auto* line : {address_, condition_}) {
            connect(line, &QLineEdit::returnPressed, this, [this] { add(); });
        }

        auto* row = new QHBoxLayout;
        row->addWidget(kind_);
        row->addWidget(address_, 2);
        row->addWidget(condition_, 3);
        row->addWidget(push_button("Add", [this] { add(); }));
        row->addWidget(push_button("Remove", [this] { remove(); }));
        auto* column = new QVBoxLayout{this};
        column->addLayout(row);
        column->addWidget(table_);
        setFocusProxy(address_);

        runner.watch(*this, debugger_interval, list_breakpoints,
                     [this](const BreakpointList& list) {
                         table_->show_rows(list.rows);
                         numbers_ = list.numbers;
                     });
    }

private:
    void add() {
        runner_.post([kind = breakpoint_kinds.at(static_cast<std::size_t>(kind_->currentIndex())),
                      place = address_->text().toStdString(),
                      condition = condition_->text().trimmed().toStdString()](Session& session) {
            auto& debugger = session.extension<Debugger>();
            Breakpoint point{
                .on = kind.on, .first = debugger.evaluate(Expression{place}), .port = kind.port};
            if (!condition.empty()) {
                point.condition.emplace(condition);
            }
            debugger.add(std::move(point));
        });
    }

    /// The current one, or else the newest.
    void remove() {
        if (!numbers_.empty()) {
            const int number = numbers_.at(table_->current_row().value_or(numbers_.size() - 1));
            runner_.post(
                [number](Session& session) { session.extension<Debugger>().remove(number); });
        }
    }

    Runner& runner_;
    std::vector<int> numbers_;
    QComboBox* kind_ = new QComboBox;
    QLineEdit* address_ = new QLineEdit;
    QLineEdit* condition_ = new QLineEdit;
    Table* table_ = new Table{"Breakpoints", {"Hits", "Breakpoint"}};
};

}  // namespace

QWidget* make_breakpoint_view(Runner& runner) {
    return new BreakpointView{runner};
}

}  // namespace bp::qt
