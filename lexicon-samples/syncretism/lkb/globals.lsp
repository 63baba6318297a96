(defparameter *toptype* '*top*)
(defparameter *orth-path* '(stem))
(defparameter *list-head* '(first))
(defparameter *list-tail* '(rest))
(defparameter *list-type* 'list)
(defparameter *empty-list-type* 'null)
(defparameter *deleted-daughter-features* '(args))
(defparameter *irregular-forms-only-p* t)
(defparameter *diff-list-type* 'diff-list)
(defparameter *start-symbol* 'utterance)

;;; A rule is its own mother, and has one or two daughters.
(defun establish-linear-precedence (rule)
  (cons nil
        (remove-if-not (lambda (path) (existing-dag-at-end-of rule path))
                       (list '(args first) '(args rest first)))))
