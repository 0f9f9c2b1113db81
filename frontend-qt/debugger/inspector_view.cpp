#include "frontend-qt/debugger/table.hpp"
#include "frontend-qt/debugger/views.hpp"
#include "frontend-qt/widgets/text.hpp"
#include "runtime/debug/inspector.hpp"

#include <QBoxLayout>
#include <QListWidget>

namespace bp::qt {
namespace {

Table::Rows fields_of(Machine& machine, const std::string& part) {
    const auto parts = inspect(machine);
    Table::Rows rows;
    if (const auto* state = find_named(parts, part)) {
        rows.push_back({state->type, state->summary});
        for (const auto& field : state->fields) {
            rows.push_back({field.name, field.to_string()});
        }
    }
    return rows;
}

}  // namespace

QWidget* make_inspector(Runner& runner) {
    auto* parts = new QListWidget;
    parts->setAccessibleName("Parts");
    auto* fields = new Table{"Fields", {"Field", "Value"}};
    fields->mark_changes();
    auto* view = new QWidget;
    auto* row = new QHBoxLayout{view};
    row->addWidget(parts, 1);
    row->addWidget(fields, 3);
    view->setFocusProxy(parts);

    const auto chosen = std::make_shared<std::string>();  // for the emulation thread
    QObject::connect(
        parts, &QListWidget::currentTextChanged, parts, [&runner, chosen](const QString& name) {
            runner.post_input([chosen, name](Session&) { *chosen = name.toStdString(); });
        });
    runner.watch(
        *view, 2 * debugger_interval,
        [](Session& session) { return names_of(session.machine().slots()); },
        [parts](const Names& names) {
            parts->clear();
            for (const auto& name : names) {
                parts->addItem(to_qt(name));
            }
            parts->setCurrentItem(parts->findItems("cpu", Qt::MatchExactly).value(0));
        });
    runner.watch(
        *view, 2 * debugger_interval,
        [chosen](Session& session) { return fields_of(session.machine(), *chosen); },
        [fields](const Table::Rows& rows) { fields->show_rows(rows); });
    return view;
}

}  // namespace bp::qt
