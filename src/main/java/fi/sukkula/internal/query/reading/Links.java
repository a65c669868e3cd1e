package fi.sukkula.internal.query.reading;

import fi.sukkula.internal.query.logic.Condition;
import fi.sukkula.internal.query.logic.Conditions;
import fi.sukkula.internal.query.logic.Things;
import fi.sukkula.internal.query.schema.Column;
import fi.sukkula.internal.query.schema.Schema;
import fi.sukkula.internal.query.schema.Scored;
import fi.sukkula.internal.query.schema.Step;
import fi.sukkula.internal.query.schema.Table;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the ways from one table to some things, by foreign keys. */
record Links(Schema schema) {
  private static final int MOST_ROUTES = 4;
  private static final double COST_OF_DETOUR = 0.22;
  private static final double COST_OF_LENGTH = 0.04;

  /** The things that have a role are reached by that step, or are these rows themselves. */
  List<Choice<List<Step>>> routes(Table from, Things to) {
    Step role = to.role();
    List<Choice<List<Step>>> routes = new ArrayList<>();
    List<Scored<List<Step>>> paths =
        schema.paths(from, role == null ? to.table() : role.from().table());
    for (Scored<List<Step>> path : paths.subList(0, Math.min(MOST_ROUTES, paths.size()))) {
      List<Step> route = role == null ? path.value() : Schema.joined(path.value(), List.of(role));
      if (!turnsBack(route)) {
        double cost =
            COST_OF_LENGTH * path.cost() + COST_OF_DETOUR * (path.cost() - paths.get(0).cost());
        routes.add(noted(route, cost, path.cost() > paths.get(0).cost(), to));
      }
    }
    return routes;
  }

  private static boolean turnsBack(List<Step> route) {
    for (int i = 1; i < route.size(); i++) {
      if (route.get(i).equals(route.get(i - 1).reversed())) {
        return true;
      }
    }
    return false;
  }

  private Choice<List<Step>> noted(List<Step> route, double cost, boolean detour, Things to) {
    StringBuilder shape = new StringBuilder(detour ? "detour:" : "route:");
    route.stream().limit(3).forEach(step -> shape.append(step.toMany() ? 'v' : '^'));
    Choice<List<Step>> choice = Choice.of(route, shape.toString(), cost);
    Column named = to.named();
    if (named != null) {
      choice = directed(choice, named);
    }
    if (route.isEmpty()) {
      return choice;
    }
    if (entersByTarget(route.get(0))) {
      choice = choice.noting("backwards", 2);
    }
    Step last = route.get(route.size() - 1);
    if (uses(to.where(), last.reversed()) && to.rank() == null) {
      // Both ends of a border or a flight by the same key would be the same row.
      choice = choice.noting("sameKey", last.toMany() ? 5 : 2);
    }
    if (to.role() == null && schema.isRole(last)) {
      choice = choice.noting("unnamedRole", 0.7);
    }
    return directed(
        directed(choice, route.get(0).foreignKey()), route.size() > 1 ? last.foreignKey() : null);
  }

  /** A pair such as (student_id, friend_id) belongs to its first row, and leads to its second. */
  private boolean entersByTarget(Step step) {
    List<Column> pair = schema.layout(step.to().table()).columns();
    return step.toMany()
        && pair.size() == 2
        && pair.get(1).equals(step.to())
        && schema.stepsFrom(step.to().table()).stream()
            .anyMatch(other -> other.from().equals(pair.get(0)) && other.to().equals(step.from()));
  }

  private Choice<List<Step>> directed(Choice<List<Step>> choice, @Nullable Column column) {
    if (column != null && schema.isNamed(column, "source")) {
      return choice.noting("source", 0);
    }
    return column != null && schema.isNamed(column, "goal") ? choice.noting("goal", 0) : choice;
  }

  static boolean uses(Condition where, Step step) {
    for (Condition part : Conditions.parts(where)) {
      if (part instanceof Condition.Related related
          && related.step().equals(step)
          && !related.where().equals(Condition.TRUE)) {
        return true;
      }
    }
    return false;
  }

  /** The ways in which a row of the table may be, or have to do with, one of the things. */
  List<Choice<Condition>> conditions(Table from, Things to) {
    return Choice.map(routes(from, to), route -> Conditions.along(route, to.ranked()));
  }
}
