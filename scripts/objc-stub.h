// Just enough of Apple's frameworks for clang to check generated Objective-C: see check-objc.ts.

#define nil ((void *)0)
#define YES __objc_yes
#define NO __objc_no
#define IBSegueAction
#define NS_ASSUME_NONNULL_BEGIN _Pragma("clang assume_nonnull begin")
#define NS_ASSUME_NONNULL_END _Pragma("clang assume_nonnull end")

typedef signed char BOOL;
typedef long NSInteger;
typedef unsigned long NSUInteger;
typedef double CGFloat;

@class NSCoder;

@protocol NSObject
- (BOOL)isKindOfClass:(Class)other;
@end

__attribute__((objc_root_class))
@interface NSObject <NSObject>
+ (instancetype)alloc;
+ (Class)class;
- (instancetype)init;
- (instancetype)initWithCoder:(NSCoder *)coder;
- (void)awakeFromNib;
@end

@interface NSString : NSObject
- (BOOL)isEqualToString:(NSString *)other;
@end

@interface NSArray<Item> : NSObject
+ (instancetype)arrayWithObjects:(const Item[])objects count:(NSUInteger)count;
- (Item)objectAtIndexedSubscript:(NSUInteger)index;
- (NSArray<Item> *)arrayByAddingObject:(Item)item;
@end

@interface NSBundle : NSObject
+ (NSBundle *)bundleForClass:(Class)owner;
@end

@interface NSIndexPath : NSObject
@property (readonly) NSInteger section, row;
@end

@class UIStoryboardSegue;

@interface UIViewController : NSObject
- (void)performSegueWithIdentifier:(NSString *)identifier sender:(id)sender;
- (void)prepareForSegue:(UIStoryboardSegue *)segue sender:(id)sender;
- (void)presentViewController:(UIViewController *)controller animated:(BOOL)animated completion:(void (^)(void))completion;
@end

@interface UIStoryboardSegue : NSObject
@property (readonly) NSString *identifier;
@property (readonly) __kindof UIViewController *sourceViewController, *destinationViewController;
- (void)perform;
@end

@interface UIStoryboard : NSObject
+ (UIStoryboard *)storyboardWithName:(NSString *)name bundle:(NSBundle *)bundle;
- (__kindof UIViewController *)instantiateInitialViewController;
- (__kindof UIViewController *)instantiateViewControllerWithIdentifier:(NSString *)identifier;
- (__kindof UIViewController *)instantiateViewControllerWithIdentifier:(NSString *)identifier creator:(UIViewController * (^)(NSCoder *))creator;
@end

@interface UINavigationController : UIViewController
@property (copy) NSArray<__kindof UIViewController *> *viewControllers;
@end

@interface UITabBarController : UIViewController
@property (copy) NSArray<__kindof UIViewController *> *viewControllers;
@end

@interface UITableView : NSObject
@property (readonly) NSIndexPath *indexPathForSelectedRow;
@end

@interface UITableViewController : UIViewController
@property UITableView *tableView;
@end

@interface UITextField : NSObject
@property (copy) NSString *text;
@end

@interface NSViewController : NSObject
- (void)performSegueWithIdentifier:(NSString *)identifier sender:(id)sender;
- (void)presentViewControllerAsSheet:(NSViewController *)controller;
@end

@interface NSStoryboardSegue : NSObject
@property (readonly) id sourceController, destinationController;
- (void)perform;
@end

@interface NSStoryboard : NSObject
+ (NSStoryboard *)storyboardWithName:(NSString *)name bundle:(NSBundle *)bundle;
- (id)instantiateInitialController;
- (id)instantiateControllerWithIdentifier:(NSString *)identifier;
- (id)instantiateControllerWithIdentifier:(NSString *)identifier creator:(id (^)(NSCoder *))creator;
@end
