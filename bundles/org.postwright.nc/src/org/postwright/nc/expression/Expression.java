package org.postwright.nc.expression;

import org.postwright.nc.table.Family;
import org.postwright.nc.table.Operation;
import org.postwright.nc.table.Rule;

/** A calculation, read once and evaluated as often as its block runs. */
public sealed interface Expression {
  double evaluate(Scope scope);

  /** A number. */
  record Constant(double value) implements Expression {
    @Override
    public double evaluate(Scope scope) {
      return value;
    }
  }

  /** A variable, whose number may itself be calculated. */
  record Variable(Family family, Expression index) implements Expression {
    public int number(Scope scope) {
      return (int) Math.rint(index.evaluate(scope));
    }

    @Override
    public double evaluate(Scope scope) {
      return scope.variable(family, number(scope));
    }
  }

  /** A system variable that has a name of its own. */
  record Named(Rule rule) implements Expression {
    @Override
    public double evaluate(Scope scope) {
      return scope.system(rule);
    }
  }

  /** A minus sign, which leaves a vacant value vacant. */
  record Negation(Expression operand) implements Expression {
    @Override
    public double evaluate(Scope scope) {
      return -operand.evaluate(scope);
    }
  }

  /** Rounding within a coordinate, which goes to the least increment. */
  record Increment(Expression operand) implements Expression {
    @Override
    public double evaluate(Scope scope) {
      return scope.toIncrement(Arithmetic.filled(operand.evaluate(scope)));
    }
  }

  /** A function of one operand. */
  record Unary(Operation operation, Expression operand) implements Expression {
    @Override
    public double evaluate(Scope scope) {
      return Arithmetic.apply(operation, operand.evaluate(scope));
    }
  }

  /** An operator, or a function of two operands. */
  record Binary(Operation operation, Expression left, Expression right) implements Expression {
    @Override
    public double evaluate(Scope scope) {
      return Arithmetic.apply(operation, left.evaluate(scope), right.evaluate(scope));
    }
  }
}
