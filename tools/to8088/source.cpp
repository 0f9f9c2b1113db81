#include "tools/to8088/source.hpp"

#include <algorithm>
#include <cctype>
#include <fstream>
#include <map>
#include <stdexcept>

namespace to8088 {
namespace {

using Statements = std::vector<Statement>;
using Renaming = std::map<std::string, std::string>;

bool is_name_character(char c) {
    return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_' || c == '.';
}

std::string trimmed(const std::string& text) {
    const auto first = text.find_first_not_of(' ');
    return first == std::string::npos ? ""
                                      : text.substr(first, text.find_last_not_of(' ') + 1 - first);
}

Statement parse_line(const std::string& line, const std::string& place) {
    Statement statement{place, {}, {}, {}};
    bool at_margin = true;
    for (const auto& token : split_tokens(line)) {
        if (token == ";") {
            break;
        }
        if (statement.mnemonic.empty()) {
            if (token != " " && token != ":") {
                (at_margin ? statement.label : statement.mnemonic) = token;
            }
        } else if (token == ",") {
            statement.operands.emplace_back();
        } else if (!statement.operands.empty()) {
            statement.operands.back() += token;
        } else if (token != " ") {
            statement.operands.push_back(token);
        }
        at_margin = false;
    }
    std::ranges::transform(statement.operands, statement.operands.begin(), trimmed);
    return statement;
}

std::string renamed(const std::string& text, const Renaming& names) {
    std::string result;
    for (const auto& token : split_tokens(text)) {
        result += names.contains(token) ? names.at(token) : token;
    }
    return result;
}

class Expander {
public:
    explicit Expander(std::filesystem::path root) : root_(std::move(root)) {}

    void read(const std::filesystem::path& file) {
        std::ifstream in(file);
        if (!in) {
            throw std::runtime_error("cannot read " + file.string());
        }
        int number = 0;
        for (std::string line; std::getline(in, line);) {
            take(parse_line(line, file.filename().string() + ":" + std::to_string(++number)));
        }
    }

    const Statements& result() const { return result_; }

private:
    struct Macro {
        std::vector<std::string> parameters;
        Statements body;
    };

    void take(const Statement& statement) {
        const auto& mnemonic = statement.mnemonic;
        if (defining_ != nullptr) {
            define(statement);
        } else if (mnemonic == "if" || mnemonic == "else" || mnemonic == "endif") {
            follow_condition(statement);
        } else if (std::ranges::find(conditions_, false) != conditions_.end()) {
            return;
        } else if (mnemonic == "macro") {
            defining_ = &macros_[statement.label];
            defining_->parameters = statement.operands;
        } else if (mnemonic == "include") {
            const auto& quoted = statement.operands.at(0);
            read(root_ / quoted.substr(1, quoted.size() - 2));
        } else if (macros_.contains(mnemonic)) {
            result_.push_back({statement.place, statement.label, {}, {}});
            expand(macros_.at(mnemonic), statement);
        } else {
            if (mnemonic == "equ") {
                constants_[statement.label] = statement.operands.at(0);
            }
            result_.push_back(statement);
        }
    }

    void define(const Statement& statement) {
        if (statement.mnemonic == "endm") {
            defining_ = nullptr;
        } else {
            defining_->body.push_back(statement);
        }
    }

    void follow_condition(const Statement& statement) {
        if (statement.mnemonic == "if") {
            conditions_.push_back(is_true(statement));
        } else if (conditions_.empty()) {
            throw std::runtime_error(statement.place + ": there is no if for this");
        } else if (statement.mnemonic == "else") {
            conditions_.back().flip();
        } else {
            conditions_.pop_back();
        }
    }

    bool is_true(const Statement& test) const {
        const std::string defined = "defined ";
        const auto& condition = test.operands.at(0);
        if (condition.starts_with(defined)) {
            return constants_.contains(condition.substr(defined.size()));
        }
        const auto constant = constants_.find(condition);
        if (constant == constants_.end() ||
            constant->second.find_first_not_of("0123456789") != std::string::npos) {
            throw std::runtime_error(test.place + ": if takes the name of a decimal constant");
        }
        return std::stoi(constant->second) != 0;
    }

    void expand(const Macro& macro, const Statement& call) {
        if (call.operands.size() != macro.parameters.size()) {
            throw std::runtime_error(call.place + ": wrong number of arguments");
        }
        Renaming names;
        for (std::size_t i = 0; i < call.operands.size(); ++i) {
            names[macro.parameters[i]] = call.operands[i];
        }
        const auto suffix = "." + std::to_string(++expansions_);
        for (auto statement : macro.body) {
            if (statement.mnemonic == "local") {
                for (const auto& name : statement.operands) {
                    names[name] = name + suffix;
                }
                continue;
            }
            statement.place = call.place;
            statement.label = renamed(statement.label, names);
            for (auto& operand : statement.operands) {
                operand = renamed(operand, names);
            }
            take(statement);
        }
    }

    std::filesystem::path root_;
    std::map<std::string, Macro> macros_;
    Macro* defining_ = nullptr;
    std::map<std::string, std::string> constants_;
    std::vector<bool> conditions_;
    int expansions_ = 0;
    Statements result_;
};

}  // namespace

std::vector<std::string> split_tokens(const std::string& text) {
    std::vector<std::string> tokens;
    for (std::size_t start = 0; start < text.size(); start += tokens.back().size()) {
        const char first = text[start];
        auto end = start + 1;
        if (first == '"' || first == '\'') {
            end = std::min(text.find(first, end), text.size() - 1) + 1;
        }
        while (is_name_character(first) && end < text.size() && is_name_character(text[end])) {
            ++end;
        }
        tokens.push_back(text.substr(start, end - start));
    }
    return tokens;
}

std::vector<Statement> read_source(const std::filesystem::path& file,
                                   const std::filesystem::path& root) {
    Expander expander{root};
    expander.read(file);
    return expander.result();
}

}  // namespace to8088
