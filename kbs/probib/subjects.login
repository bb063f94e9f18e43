% What a document can be about. A document on a subject is also on every subject
% above it, and a subject may have several parents: logic_programming is where
% logic and programming_languages meet.

computer_science    < subject.
mathematics         < subject.
operations_research < subject.
information_science < subject.
engineering         < subject.
life_sciences       < subject.
social_sciences     < subject.
physical_sciences   < subject.

artificial_intelligence    < computer_science.
programming_languages      < computer_science.
databases                  < computer_science.
information_retrieval      < computer_science.
software_engineering       < computer_science.
theory_of_computation      < computer_science.
computer_systems           < computer_science.
computer_security          < computer_science.
computer_graphics          < computer_science.
human_computer_interaction < computer_science.

machine_learning            < artificial_intelligence.
knowledge_representation    < artificial_intelligence.
expert_systems              < artificial_intelligence.
natural_language_processing < artificial_intelligence.
automated_reasoning         < artificial_intelligence.
constraint_programming      < artificial_intelligence.
computer_vision             < artificial_intelligence.
robotics                    < artificial_intelligence.
multi_agent_systems         < artificial_intelligence.
evolutionary_computation    < artificial_intelligence.
swarm_intelligence          < artificial_intelligence.

neural_networks            < machine_learning.
reinforcement_learning     < machine_learning.
data_mining                < machine_learning.
clustering                 < machine_learning.
gaussian_processes         < machine_learning.
decision_trees             < machine_learning.
support_vector_machines    < machine_learning.
automated_machine_learning < machine_learning.
bayesian_optimization      < machine_learning.

deep_learning < neural_networks.

theorem_proving < automated_reasoning.
satisfiability  < automated_reasoning.

logic_programming           < programming_languages.
functional_programming      < programming_languages.
object_oriented_programming < programming_languages.
compilers                   < programming_languages.
type_systems                < programming_languages.
recursion                   < programming_languages.

prolog  < logic_programming.
datalog < logic_programming.

lisp < functional_programming.

relational_databases < databases.
deductive_databases  < databases.

bibliographic_retrieval < information_retrieval.
full_text               < information_retrieval.
indexing                < information_retrieval.
search_engines          < information_retrieval.

information_retrieval < information_science.
library_science       < information_science.
bibliometrics         < information_science.

cataloguing             < library_science.
faceted_classification  < library_science.
bibliographic_retrieval < library_science.

software_testing     < software_engineering.
program_verification < software_engineering.

computational_complexity < theory_of_computation.
data_structures          < theory_of_computation.
automata                 < theory_of_computation.
approximation_algorithms < theory_of_computation.

operating_systems     < computer_systems.
computer_networks     < computer_systems.
computer_architecture < computer_systems.
parallel_computing    < computer_systems.
distributed_systems   < computer_systems.
cloud_computing       < computer_systems.

cryptography < computer_security.

logic              < mathematics.
statistics         < mathematics.
graph_theory       < mathematics.
game_theory        < mathematics.
numerical_analysis < mathematics.
optimization       < mathematics.

logic_programming   < logic.
predicate_calculus  < logic.
modal_logic         < logic.
fuzzy_logic         < logic.
theorem_proving     < logic.
satisfiability      < logic.
deductive_databases < logic.

design_of_experiments < statistics.
bayesian_inference    < statistics.
hypothesis_testing    < statistics.
monte_carlo_methods   < statistics.

optimization    < operations_research.
decision_making < operations_research.
simulation      < operations_research.
logistics       < operations_research.

combinatorial_optimization   < optimization.
continuous_optimization      < optimization.
multi_objective_optimization < optimization.
mathematical_programming     < optimization.
heuristics                   < optimization.
bayesian_optimization        < optimization.
automatic_algorithm_design   < optimization.

linear_programming  < mathematical_programming.
integer_programming < mathematical_programming.
dynamic_programming < mathematical_programming.
branch_and_bound    < mathematical_programming.

scheduling                 < combinatorial_optimization.
vehicle_routing            < combinatorial_optimization.
traveling_salesman_problem < combinatorial_optimization.
quadratic_assignment       < combinatorial_optimization.
knapsack_problem           < combinatorial_optimization.
bin_packing                < combinatorial_optimization.
graph_coloring             < combinatorial_optimization.

flow_shop   < scheduling.
job_shop    < scheduling.
timetabling < scheduling.

metaheuristics   < heuristics.
hyper_heuristics < heuristics.

local_search             < metaheuristics.
evolutionary_computation < metaheuristics.
swarm_intelligence       < metaheuristics.

tabu_search                  < local_search.
simulated_annealing          < local_search.
iterated_local_search        < local_search.
iterated_greedy              < local_search.
variable_neighborhood_search < local_search.

genetic_algorithms     < evolutionary_computation.
genetic_programming    < evolutionary_computation.
evolution_strategies   < evolutionary_computation.
differential_evolution < evolutionary_computation.
memetic_algorithms     < evolutionary_computation.

ant_colony_optimization     < swarm_intelligence.
particle_swarm_optimization < swarm_intelligence.

algorithm_configuration    < automatic_algorithm_design.
algorithm_selection        < automatic_algorithm_design.
hyper_heuristics           < automatic_algorithm_design.
automated_machine_learning < automatic_algorithm_design.

robotics           < engineering.
manufacturing      < engineering.
transportation     < engineering.
telecommunications < engineering.
energy             < engineering.
construction       < engineering.

biology  < life_sciences.
medicine < life_sciences.

bioinformatics < biology.
ecology        < biology.

public_health < medicine.

economics   < social_sciences.
education   < social_sciences.
law         < social_sciences.
psychology  < social_sciences.
linguistics < social_sciences.

natural_language_processing < linguistics.

physics   < physical_sciences.
chemistry < physical_sciences.
astronomy < physical_sciences.
metrology < physical_sciences.
