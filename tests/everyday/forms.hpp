// The ways in which people's tools save a file, and a set of files to save in each.
#pragma once

#include "cli/run.hpp"

namespace bimxml::test {

struct Form {
    std::string name;
    std::string filter;  // shell commands, from plain UTF-8
    std::string word;    // beyond ASCII, and within the encoding
};

inline void PrintTo(const Form& form, std::ostream* out) { *out << form.name; }

inline Form declaring(const std::string& name, const std::string& encoding, const std::string& word) {
    return {name, "sed s/UTF-8/" + encoding + "/ | iconv -f UTF-8 -t " + encoding, word};
}

inline std::vector<Form> everyday_forms() {
    return {
        {"Utf8Mark", R"((printf '\357\273\277'; cat))", "vélo"},
        declaring("Utf16", "UTF-16", "vélo"),
        {"Utf16UnderAStaleLabel", R"((printf '\376\377'; iconv -f UTF-8 -t UTF-16BE))", "vélo"},
        {"Utf16AfterBlankLines", R"((printf '\r\n'; cat) | iconv -f UTF-8 -t UTF-16LE)", "vélo"},
        declaring("ShiftJis", "Shift_JIS", "表ゾ能"),  // their second bytes are \ and ]
        declaring("EucJp", "EUC-JP", "自転車"),
        declaring("Windows1252", "windows-1252", "cœur"),
        declaring("Windows1251", "windows-1251", "велосипед"),
        {"Crlf", R"(sed 's/$/\r/')", "vélo"},
        {"BlankLines", R"((printf '\n \r\n\t\n'; cat))", "vélo"},
        {"Gzip", "gzip", "vélo"},
        {"AllAtOnce", R"((echo; cat) | sed 's/$/\r/' | iconv -f UTF-8 -t UTF-16 | gzip)", "vélo"},
    };
}

// Has each file twice: as plain UTF-8 in one folder, and in the form under test in another.
class EverydayTest : public CommandTest, public testing::WithParamInterface<Form> {
protected:
    EverydayTest() {
        const std::string schema = "<schema xmlns='http://www.w3.org/2001/XMLSchema' ";
        add("mes données.xml", {document("1.5"), document("2.25")});
        add("un dessin.svgz",
            {"<svg xmlns='http://www.w3.org/2000/svg'>\n<path d='M1.5 2L3 4'/>\n<text>@</text></svg>"});
        add("mon schéma.xsd", {schema + "xmlns:t='urn:types'>\n"
                                        "<import namespace='urn:types' schemaLocation='https://example.org/@.xsd'/>\n"
                                        "<element name='liste' type='t:Liste'/></schema>"});
        add("mes types é.xsd", {schema + "targetNamespace='urn:types'>\n<complexType name='Liste'><sequence>\n"
                                         "<element name='@' type='string'/></sequence>\n"
                                         "<attribute name='t' type='decimal'/></complexType></schema>"});
        add("mon catalogue.xml", {"<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>\n"
                                  "<uri name='https://example.org/@.xsd' uri='mes%20types%20%C3%A9.xsd'/></catalog>"});
        add("ma feuille é.sheet",
            {"<xeus version='1'><head><extends href='ma base.sheet'/><words>@\nmot</words></head>\n"
             "<body><element name='liste'><attlist><attr name='t' type='double'/></attlist></element></body></xeus>"});
        add("ma base.sheet",
            {"<xeus version='1'><head><root name='liste'/></head>\n<body><element name='liste'>\n"
             "<children><child_element name='@'/></children></element><element name='@'/></body></xeus>"});
    }

    // Runs commands in both folders, and gives their output, which must be the same.
    std::string same_output(const std::string& script) const {
        const std::string plain = output("cd plain; " + script);
        EXPECT_NE(plain, "") << script;
        EXPECT_EQ(output("cd 'tel quel é'; " + script), plain) << script;
        return plain;
    }

    const std::string& word() const { return GetParam().word; }

private:
    static std::string document(const std::string& time) {
        return "<liste t='" + time + "'>\n  <@><![CDATA[@]>\n]]></@>\n</liste>";
    }

    // An @ stands for the form's word.
    void add(const std::string& name, const std::vector<std::string>& documents) {
        std::string text;
        for (const std::string& each : documents) {
            for (const char c : "<?xml version='1.0' encoding='UTF-8'?>\n" + each + "\n") {
                text += c == '@' ? word() : std::string(1, c);
            }
        }
        dir.write("plain/" + name, text);
        output("mkdir -p 'tel quel é'; cat 'plain/" + name + "' | " + GetParam().filter + " > 'tel quel é/" + name +
               "'");
    }
};

// Builds a German locale in the test's folder, and gives the shell commands that choose it.
inline std::string comma_locale(const TempDir& dir) {
    const std::string folder = "'" + dir.path().string() + "'";
    EXPECT_EQ(std::system(("localedef -i de_DE -f ISO-8859-1 " + folder + "/de_DE").c_str()), 0);
    return "export LOCPATH=" + folder + " LC_ALL=de_DE LANGUAGE=C; [ $(locale decimal_point) = , ]\n";
}

}  // namespace bimxml::test
