#include <cfgrade/cfgrade.hpp>

int main() {
    const cfgrade::api::Grade grade =
        cfgrade::api::grade("grammar: S -> Sa | b\nsteps: [{require: [gnf]}]", "S -> b | bA\nA -> a | aA");
    return grade.score == 1 ? 0 : 1;
}
